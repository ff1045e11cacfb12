// Writes a case as a module that exports `program`, and probes of its type.
import type { Case, Operand } from "./cases.js";
import { errorTypes, kindOf } from "./error-types.js";
import { listedBy } from "./manual.js";
import { exportedNames } from "./prelude.js";

const LIBRARY_NAMES = `_ AsyncResult Break ControlFlow Err None Ok Option Residual Result Yields
  labelled tryBlock tryBlockAs tryBlockIn tryCollect tryFn tryJoin tryUnion yeet`.split(/\s+/);

function typeIn({ family }: Case, output: string, errors: string): string {
  if (family === "Option") return `Option<${output}>`;
  return family === "ControlFlow"
    ? `ControlFlow<${errors}, ${output}>`
    : `${family}<${output}, ${errors}>`;
}

function residualIn({ family }: Case, errors: string): string {
  return {
    Result: `Err<${errors}>`,
    ControlFlow: `Break<${errors}>`,
    Option: "None",
    Own: `Residual<typeof Own.family, ${errors}>`,
  }[family];
}

function expressionFor(drawn: Case, { id, errors, source, within }: Operand): string {
  const made = errorTypes[errors[0]!]?.value;
  if (source === "ternary") return `(isFailing(${id}) ? Err(${made}) : Ok(1))`;
  if (source === "okOr") return `(step("Option", ${id}) as Option<number>).okOr(${made})`;
  if (source !== "mapErr")
    return id === 0 && drawn.parameter !== "none" ? "given()" : `call${id}()`;
  const raw = `(step("Result", ${id}) as Result<number, symbol>)`;
  const isChain = drawn.isAsync && within === "block" && drawn.form !== "labelled";
  return isChain
    ? `AsyncResult(${raw}).mapErr(async () => (${made}))`
    : `${raw}.mapErr(() => (${made}))`;
}

function statementFor(drawn: Case, operand: Operand): string {
  const { id, errors, source, isOnLabel } = operand;
  if (source === "yeet")
    return `if (isFailing(${id})) yield* yeet(${errorTypes[errors[0]!]!.value});`;
  const expression = expressionFor(drawn, operand);
  if (source === "narrowed") return `const r${id} = ${expression}; if (!r${id}.ok) yield* r${id};`;
  return `yield* ${isOnLabel ? `row(${expression})` : expression};`;
}

function declarationsFor(drawn: Case, operand: Operand): string[] {
  const { id, within } = operand;
  const errors = operand.errors.join(" | ");
  const body = `{ ${statementFor(drawn, operand)} }`;
  const nested = drawn.family === "Own" ? "tryBlockIn(Own.family).fn" : "tryFn";
  return [
    `const call${id} = (): ${typeIn(drawn, "number", errors)} => step("${drawn.family}", ${id});`,
    {
      block: "",
      helper: `export function* helper${id}() ${body}`,
      "annotated helper": `export function* helper${id}(): Generator<Yields<${residualIn(drawn, errors)}>, void> ${body}`,
      "nested block": `export const helper${id} = ${nested}(function* () ${body});`,
    }[within],
  ];
}

function runnerFor(drawn: Case): string {
  const family = drawn.family === "Own" ? "Own.family" : "";
  const listed = listedBy(drawn);
  const sourceOf = (name: string) =>
    kindOf(name) === "class" || kindOf(name) === "built-in"
      ? name
      : `(error: unknown): error is ${name} => keyOf(error) === ${JSON.stringify(name)}${name === "string" ? ' || typeof error === "string"' : ""}`;
  const conversions = listed.map((name) => `.from(${sourceOf(name)}, () => new Target())`);
  const runners: Partial<Record<Case["form"], string>> = {
    union: "tryUnion",
    holes: `tryBlockAs<${typeIn(drawn, "_", "_")}>(${family})`,
    stated: `tryBlockAs<${typeIn(drawn, "_", listed.join(" | "))}>(${family})`,
    converted: `tryBlockAs<Result<_, Target>>(Target)${conversions.join("")}`,
  };
  const runner = runners[drawn.form] ?? (family && `tryBlockIn(${family})`);
  if (runner) return drawn.isFunction ? `${runner}.fn` : runner;
  return drawn.isFunction ? "tryFn" : "tryBlock";
}

/** An expression for a function that runs the case. */
function functionFor(drawn: Case): string {
  const { form, operands, isAsync } = drawn;
  if (form === "collect") {
    const items = operands.map((operand) => expressionFor(drawn, operand));
    return `() => ${isAsync ? "tryJoin" : "tryCollect"}([${items.join(", ")}])`;
  }
  const star = isAsync ? "async function*" : "function*";
  const statements = operands.map((operand) =>
    operand.within === "block" ? statementFor(drawn, operand) : `yield* helper${operand.id}();`,
  );
  const foreign = drawn.family === "Option" ? "Result<1, string>" : "Option<1>";
  if (drawn.hasForeignOperand) statements.push(`yield* (step("Option", 9) as ${foreign});`);
  const lines = `\n  ${statements.join("\n  ")}\n  return "done";\n`;
  const body =
    form === "labelled"
      ? `return { row: yield* labelled("row", ${star} (row) {${lines}}) };`
      : lines;
  return `${drawn.isFunction ? "" : "() => "}${runnerFor(drawn)}(${star} () {${body}})`;
}

export function programFor(drawn: Case): string {
  const { form, lists, parameter, isAsync } = drawn;
  const expected = typeIn(drawn, "string", listedBy(drawn).join(" | "));
  const isExpected = lists !== "nothing" && (form === "inferred" || form === "union");
  const annotation = isExpected ? `: () => ${isAsync ? `Promise<${expected}>` : expected}` : "";
  const main =
    parameter === "none"
      ? `export const program${annotation} = ${functionFor(drawn)};`
      : `export const generic = <${parameter},>(given: () => ${typeIn(drawn, "number", "E")}) => ${functionFor(drawn)};
export const program = generic(call0);`;
  const declarations = drawn.operands.flatMap((operand) => declarationsFor(drawn, operand));
  return [...declarations.filter(Boolean), main].join("\n");
}

export function moduleFor(drawn: Case): string {
  const sides = drawn.form === "labelled" ? ["program", "rowOf(program)"] : ["program"];
  const probes = sides.flatMap((side, index) => [
    `export const errors${index} = errorsOf(${side});`,
    `export const fitting${index} = fitting(${side});`,
  ]);
  const text = [
    programFor(drawn),
    ...probes,
    `export const output = outputOf(${sides.at(-1)});`,
  ].join("\n");
  const used = (all: string[]) =>
    all.filter((name) => new RegExp(`\\b${name}\\b`).test(text)).join(", ");
  return `import { ${used(LIBRARY_NAMES)} } from "try-blocks";
import { ${used(exportedNames)} } from "./prelude.js";
${text}\n`;
}
