import type { Node } from "oxc-parser";
import type { Bindings } from "../shared/bindings.js";
import { type Code, asExpression, js } from "../shared/code.js";
import { type Survey, isFunction, unwrap } from "../shared/syntax.js";

/** Statements that must run before the expression that is being lowered. */
export type Prelude = Code[];

/** One body under compilation: its generated names, and the code for its ways out. */
export class Frame {
  /** The namespace of "try-blocks/runtime". Every generated name starts with it. */
  readonly runtime: string;
  readonly ending: string;
  /** Whether this is the body of `tryBlock` or `tryFn`, whose ending is known. */
  readonly isBuiltIn: boolean;
  readonly isAsync: boolean;
  readonly survey: Survey;
  readonly temporaries: string[] = [];
  readonly bindings: Bindings;
  private labelCount = 0;

  constructor(
    runtime: string,
    isBuiltIn: boolean,
    isAsync: boolean,
    survey: Survey,
    bindings: Bindings,
  ) {
    this.bindings = bindings;
    this.runtime = runtime;
    this.isBuiltIn = isBuiltIn;
    this.ending = isBuiltIn ? `${runtime}.builtInEnding` : `${runtime}End`;
    this.isAsync = isAsync;
    this.survey = survey;
  }

  yields(node: Node | null | undefined): boolean {
    return node ? this.survey.yielding.has(node) : false;
  }

  temporary(): string {
    const name = `${this.runtime}${this.temporaries.length}`;
    this.temporaries.push(name);
    return name;
  }

  label(): string {
    return `${this.runtime}Label${this.labelCount++}`;
  }

  /** Evaluates `code` now, into a temporary. */
  save(code: Code, prelude: Prelude): string {
    const name = this.temporary();
    prelude.push(js`${name} = ${asExpression(code)};`);
    return name;
  }

  /** `yield* operand`: leaves on a failure, and otherwise gives the output. */
  open(operand: Code, isAwaited: boolean, prelude: Prelude): string {
    const { runtime, ending } = this;
    const step = this.temporary();
    // An async generator suspends at every `yield*`. For an operand that is not built in, so does
    // `stepAsync`, after it has started it.
    const mustSuspend = this.isAsync && !isAwaited;
    if (mustSuspend) prelude.push(js`if (${runtime}.isSettled(${step} = ${operand})) await 0;`);
    // Each site compares the constructor itself, which engines fold into a check of the shape.
    const isOther = js`${mustSuspend ? step : js`(${step} = ${operand})`}?.constructor !== ${runtime}.Success`;
    const needsCare = this.isAsync
      ? js`${isOther} || ${runtime}.isThenable(${step}.value)`
      : isOther;
    const hasStopped = this.isAsync
      ? `!(${step} = ${runtime}.stepAsync(${step}, ${ending})).ok && !(${step}.then && (${step} = await ${step}).ok)`
      : `!(${step} = ${runtime}.step(${step}, ${ending})).ok`;
    const failure = this.isBuiltIn ? step : `${ending}.fromResidual(${step})`;
    const shortcut = this.survey.hasCleanup
      ? ""
      : `if (${runtime}.isFailure(${step})) return ${failure}; `;
    prelude.push(
      js`if (${needsCare}) { ${shortcut}if (${hasStopped}) ${this.stop(step)} } ${step} = ${step}.value;`,
    );
    return step;
  }

  /** With cleanup to run first, the caller finishes the block. Without, it can be finished here. */
  stop(exit: string): string {
    return this.survey.hasCleanup
      ? `return ${exit};`
      : `return ${this.runtime}.finish(${exit}, ${this.ending});`;
  }

  /** `return output`. An async generator awaits it there, inside any `try`. */
  leave(output: Code | undefined): Code {
    const value = output ?? "void 0";
    const awaits = output !== undefined && this.isAsync;
    if (this.survey.hasCleanup) return js`return ${awaits ? "await " : ""}${value};`;
    const wrap = this.isBuiltIn ? `new ${this.runtime}.Success` : `${this.ending}.fromOutput`;
    if (!awaits) return js`return ${wrap}(${value});`;
    // No code of the body's is left to run, so only a promise need be waited for.
    const held = this.temporary();
    return js`return ${wrap}(${this.runtime}.isThenable(${held} = (0, ${value})) ? await ${held} : ${held});`;
  }
}

/** Keeps an anonymous function or class from taking the name of the temporary that it goes into. */
export function unnamed(node: Node, code: Code): Code {
  const inner = unwrap(node);
  return isFunction(inner) || inner.type === "ClassExpression"
    ? asExpression(js`0, ${code}`)
    : code;
}
