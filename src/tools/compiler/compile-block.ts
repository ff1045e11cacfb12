// Turns one call with a generator body into a call with a plain function.
import type { Function as FunctionNode, Node } from "oxc-parser";
import type { Bindings } from "../shared/bindings.js";
import { type Code, type Replacement, at, js, splice } from "../shared/code.js";
import { Unsupported, afterDirectives, mentions, survey, unwrap } from "../shared/syntax.js";
import type { Block } from "./find-blocks.js";
import { Frame } from "./frame.js";
import { placeFor } from "./inline.js";
import { lowerEach } from "./lower-statement.js";

type Generator = FunctionNode & {
  readonly body: NonNullable<FunctionNode["body"]>;
  /** The call of `__name` around it, by which esbuild, and so tsx, keeps a function's name. */
  readonly naming: Node | undefined;
};

/** The code that replaces the call, or its `return`. Throws `Unsupported` for a block that must stay as it is. */
export function compileBlock(block: Block, runtime: string, bindings: Bindings): Replacement {
  const { call, origin, runner, makesFunction } = block;
  if (typeof origin === "object") throw new Unsupported(origin.doubt);
  const generator = generatorOf(call.arguments);
  // The block around this one takes such a call apart, so no range would hold it whole.
  if (survey(call.callee).yielding.size > 0)
    throw new Unsupported("its runner is built with yield*");
  const [, self] = call.arguments;
  if (self && (self.type === "SpreadElement" || survey(self).yielding.size > 0))
    throw new Unsupported("its this is a spread or has yield*");
  const frame = new Frame(runtime, !runner, generator.async, survey(generator.body), bindings);

  const canInline =
    !makesFunction && !self && !frame.survey.hasCleanup && (!runner || origin === "ours");
  const place = canInline ? placeFor(call, generator, bindings) : undefined;
  if (!place) return [call, asCall(block, frame, generator)];
  const ending = runner ? js`const ${frame.ending} = ${runtime}.endingOf(${runner}); ` : "";
  // The inner braces let the body shadow the function's parameters, and the runner's name.
  return [place, js`{ ${ending}${plainBody(frame, generator)} }`];
}

function asCall(
  { call, origin, runner, makesFunction }: Block,
  frame: Frame,
  generator: Generator,
): Code {
  const { runtime, ending } = frame;
  const { hasCleanup } = frame.survey;
  const [, self] = call.arguments;
  const selfArgument = self ? js`, ${self}` : "";

  // Where nothing could see an extra parameter, passing the ending as one saves a closure.
  const takesEnding =
    !makesFunction &&
    !hasCleanup &&
    generator.params.length === 0 &&
    !mentions(generator, ["arguments"]);
  if (runner && origin === "ours" && takesEnding)
    return js`${runtime}.withEnding(${runner}, ${plainFunction(frame, generator, ending)}${selfArgument})`;

  const plain = plainFunction(frame, generator);
  const finish = `${runtime}.${generator.async ? "finishAsync" : "finish"}`;
  const finished = hasCleanup ? js`${runtime}.wrap(${plain}, ${ending}, ${finish})` : plain;
  if (runner) {
    const flags = `${makesFunction}, ${generator.async}`;
    return js`${runtime}.runWith(${runner}, ${flags}, (${ending}) => ${finished}${selfArgument})`;
  }
  if (makesFunction) return js`${runtime}.${self ? "bindTo" : "same"}(${finished}${selfArgument})`;
  const value = self ? js`${plain}.call(${self})` : js`${plain}()`;
  return hasCleanup ? js`${finish}(${value}, ${ending})` : js`${runtime}.same(${value})`;
}

function generatorOf(args: readonly Node[]): Generator {
  const given = args.length <= 2 && args[0] ? unwrap(args[0]) : undefined;
  const isNamed =
    given?.type === "CallExpression" &&
    given.callee.type === "Identifier" &&
    /^__name\d*$/.test(given.callee.name);
  const node = isNamed ? given.arguments[0] : given;
  if (node?.type !== "FunctionExpression" || !node.generator || !node.body) {
    throw new Unsupported("its body is not a function* written in place");
  }
  if (node.id && mentions(node, [node.id.name]))
    throw new Unsupported("its body refers to itself by name");
  if (mentions(node, ["eval"])) throw new Unsupported("it uses eval");
  return { ...node, body: node.body, naming: isNamed ? given : undefined };
}

function plainFunction(frame: Frame, generator: Generator, extraParameter = ""): Code {
  const { async, id, typeParameters, params, naming } = generator;
  const parameters = { start: params[0]?.start ?? 0, end: params.at(-1)?.end ?? 0 };
  const plain = js`${async ? "async " : ""}function ${id ?? ""}${typeParameters ?? ""}(${parameters}${extraParameter}) ${plainBody(frame, generator)}`;
  return naming ? splice(naming, [[generator, plain]]) : plain;
}

/** The body with its braces. Every way out of it is a `return`. */
function plainBody(frame: Frame, { body }: Generator): Code {
  const statements = lowerEach(frame, body.body);
  const canFallOff = body.body.at(-1)?.type !== "ReturnStatement";
  const end: Replacement = [at(body.end - 1), canFallOff ? js`;${frame.leave(undefined)} ` : ""];
  const declaration = frame.temporaries.length > 0 ? `; let ${frame.temporaries.join(", ")};` : "";
  const start: Replacement = [at(afterDirectives(body.body, body.start + 1)), declaration];
  return splice(body, [start, ...statements, end]);
}
