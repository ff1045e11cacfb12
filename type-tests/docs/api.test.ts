// The methods in the API reference, against the declarations.
import { join } from "node:path";
import ts from "typescript-5.9";
import { describe, expect, test } from "vitest";
import { readPage } from "../../test/support/pages.js";
import { compile, createProject } from "../../test/support/project.js";

const receivers = {
  Result: "Result<T, E>",
  Option: "Option<T>",
  ControlFlow: "ControlFlow<B, C>",
  AsyncResult: "AsyncResult<T, E>",
};

const header = `import { expectTypeOf } from "expect-type";
import type { AsyncResult, Break, ControlFlow, Err, None, Option, Result } from "try-blocks";
${["T", "E", "U", "F", "D", "B", "C"].map((name) => `interface ${name} { is${name}: true }`).join("\n")}`;

/** The signatures that start the items of a section. */
function methodsOf(type: string): ts.MethodSignature[] {
  const [, rest = ""] = readPage("api").split(`\n## Methods of \`${type}\`\n`);
  const signatures = [...rest.split("\n## ")[0]!.matchAll(/^- `(.+?)` \w.*\.$/gm)];
  const code = `interface Documented { ${signatures.map(([, signature]) => signature).join(";")} }`;
  const [documented] = ts.createSourceFile("api.ts", code, ts.ScriptTarget.Latest, true).statements;
  return (documented as ts.InterfaceDeclaration).members.filter(ts.isMethodSignature);
}

const argumentsOf = (method: ts.MethodSignature) =>
  method.parameters.filter(({ name }) => name.getText() !== "this");

/** A callback is written out, so that the compiler supplies the types of its parameters. */
function argumentFor({ type }: ts.ParameterDeclaration): string {
  if (!ts.isFunctionTypeNode(type!)) return `null! as ${type!.getText()}`;
  const names = type.parameters.map(({ name }) => name.getText());
  const types = type.parameters.map((parameter) => parameter.type!.getText());
  return `(${names.join()}) => {
    expectTypeOf([${names.join()}] as const).toEqualTypeOf<readonly [${types.join()}]>();
    return null! as ${type.type.getText()};
  }`.replaceAll("\n", "");
}

function callOf(receiver: string, method: ts.MethodSignature): string {
  const self = method.parameters.find(({ name }) => name.getText() === "this");
  const call = `(null! as ${self?.type!.getText() ?? receiver}).${method.name.getText()}`;
  return `{ const result = ${call}(${argumentsOf(method).map(argumentFor).join()}); expectTypeOf(result).toEqualTypeOf<${method.type!.getText()}>(); }`;
}

describe.each(Object.entries(receivers))("the methods of %s", (type, receiver) => {
  const methods = methodsOf(type);
  const code = `${header}\n${methods.map((method) => callOf(receiver, method)).join("\n")}
    export declare const value: ${receiver};`;
  const folder = createProject(`api-${type}`, { "main.ts": code });

  test("have the types that the page gives", async () => {
    expect(await compile("7", folder)).toEqual([]);
  });

  test("are all there, with all of their parameters", () => {
    const file = join(folder, "main.ts");
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const [value] = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
    );
    const declared = checker
      .getTypeOfSymbol(value!)
      .getProperties()
      .flatMap((property) => {
        const [signature] = checker.getTypeOfSymbol(property).getCallSignatures();
        if (!signature || property.name.startsWith("__@")) return [];
        // The page leaves out the second parameter of `then`, which is a promise's.
        const parameters = signature.parameters.slice(0, property.name === "then" ? 1 : undefined);
        return `${property.name}(${parameters.map(({ name }) => name).join()})`;
      });
    const documented = methods.map(
      (method) =>
        `${method.name.getText()}(${argumentsOf(method)
          .map(({ name }) => name.getText())
          .join()})`,
    );
    expect(documented.toSorted()).toEqual(declared.toSorted());
  });
});
