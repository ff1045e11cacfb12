// Turns one call with a generator body into a call with a plain function.
import type { Function as FunctionNode, Node } from "oxc-parser";
import { type Code, type Replacement, at, js, splice } from "./code.js";
import type { Block } from "./find-blocks.js";
import { Frame } from "./frame.js";
import { lowerEach } from "./lower-statement.js";
import { Unsupported, afterDirectives, mentions, survey, unwrap } from "./syntax.js";

type Generator = FunctionNode & { readonly body: NonNullable<FunctionNode["body"]> };

/** The code that replaces the call. Throws `Unsupported` for a block that must stay as it is. */
export function compileBlock({ call, runner, makesFunction }: Block, runtime: string): Code {
  const generator = generatorOf(call.arguments);
  // The block around this one takes such a call apart, so no range would hold it whole.
  if (survey(call.callee).yielding.size > 0)
    throw new Unsupported("its runner is built with yield*");
  const [, self] = call.arguments;
  if (self && (self.type === "SpreadElement" || survey(self).yielding.size > 0))
    throw new Unsupported("its this is a spread or has yield*");
  const frame = new Frame(runtime, !runner, generator.async, survey(generator.body));
  // Where nothing could see an extra parameter, passing the ending as one saves a closure.
  if (
    runner &&
    !makesFunction &&
    !frame.survey.hasCleanup &&
    generator.params.length === 0 &&
    !mentions(generator, ["arguments"])
  ) {
    return js`${runtime}.withEnding(${runner}, ${plainFunction(frame, generator, frame.ending)}${self ? js`, ${self}` : ""})`;
  }
  const plain = plainFunction(frame, generator);
  const finish = `${runtime}.${generator.async ? "finishAsync" : "finish"}`;
  const { ending } = frame;

  // Under a runner, `withEnding` passes it on as the `this` of a wrapper.
  const receiver = self && (runner ? "this" : self);
  let value = makesFunction ? plain : receiver ? js`${plain}.call(${receiver})` : js`${plain}()`;
  if (frame.survey.hasCleanup) {
    value = makesFunction
      ? js`${runtime}.wrap(${value}, ${ending}, ${finish})`
      : js`${finish}(${value}, ${ending})`;
  }
  if (makesFunction && receiver) value = js`${runtime}.bindTo(${value}, ${receiver})`;
  return runner
    ? js`${runtime}.withEnding(${runner}, function (${ending}) { return ${value}; }${self ? js`, ${self}` : ""})`
    : js`${runtime}.same(${value})`;
}

function generatorOf(args: readonly Node[]): Generator {
  const node = args.length <= 2 && args[0] ? unwrap(args[0]) : undefined;
  if (node?.type !== "FunctionExpression" || !node.generator || !node.body) {
    throw new Unsupported("its body is not a function* written in place");
  }
  if (node.id && mentions(node, [node.id.name]))
    throw new Unsupported("its body refers to itself by name");
  if (mentions(node, ["eval"])) throw new Unsupported("it uses eval");
  return { ...node, body: node.body };
}

function plainFunction(
  frame: Frame,
  { async, id, typeParameters, params, body }: Generator,
  extraParameter = "",
): Code {
  const statements = lowerEach(frame, body.body);
  const canFallOff = body.body.at(-1)?.type !== "ReturnStatement";
  const end: Replacement = [at(body.end - 1), canFallOff ? js`;${frame.leave(undefined)} ` : ""];
  const declaration = frame.temporaries.length > 0 ? `; let ${frame.temporaries.join(", ")};` : "";
  const start: Replacement = [at(afterDirectives(body.body, body.start + 1)), declaration];
  const parameters = { start: params[0]?.start ?? 0, end: params.at(-1)?.end ?? 0 };
  return js`${async ? "async " : ""}function ${id ?? ""}${typeParameters ?? ""}(${parameters}${extraParameter}) ${splice(body, [start, ...statements, end])}`;
}
