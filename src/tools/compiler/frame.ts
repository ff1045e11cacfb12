import type { Node } from "oxc-parser";
import { type Code, js } from "./code.js";
import { type Survey, isFunction, unwrap } from "./syntax.js";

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
  private labelCount = 0;

  constructor(runtime: string, isBuiltIn: boolean, isAsync: boolean, survey: Survey) {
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
    prelude.push(js`${name} = (${code});`);
    return name;
  }

  /** `yield* operand`: leaves on a failure, and otherwise gives the output. */
  open(operand: Code, prelude: Prelude): string {
    const { runtime, ending } = this;
    const step = this.temporary();
    // Each site compares the constructor itself, which engines fold into a check of the shape.
    const isOther = js`(${step} = ${operand})?.constructor !== ${runtime}.Success`;
    const needsCare = this.isAsync
      ? js`${isOther} || ${runtime}.isThenable(${step}.value)`
      : isOther;
    const hasStopped = this.isAsync
      ? `!(${step} = ${runtime}.stepAsync(${step}, ${ending})).ok && !(${step}.then && (${step} = await ${step}).ok)`
      : `!(${step} = ${runtime}.step(${step}, ${ending})).ok`;
    // With cleanup to run first, the caller finishes the block. Without, it can be finished here.
    const failure = this.isBuiltIn ? step : `${ending}.fromResidual(${step})`;
    const leave = this.survey.hasCleanup
      ? `if (${hasStopped}) return ${step};`
      : `if (${runtime}.isFailure(${step})) return ${failure}; if (${hasStopped}) return ${runtime}.finish(${step}, ${ending});`;
    prelude.push(js`if (${needsCare}) { ${leave} } ${step} = ${step}.value;`);
    return step;
  }

  /** `return output`. An async generator awaits it there, inside any `try`. */
  leave(output: Code | undefined): Code {
    let value: Code = js`(${output ?? "void 0"})`;
    if (output && this.isAsync) {
      const held = this.temporary();
      value = js`${this.runtime}.isThenable(${held} = (0, ${value})) ? await ${held} : ${held}`;
    }
    if (this.survey.hasCleanup) return js`return ${value};`;
    return js`return ${this.isBuiltIn ? `new ${this.runtime}.Success` : `${this.ending}.fromOutput`}(${value});`;
  }
}

/** Keeps an anonymous function or class from taking the name of the temporary that it goes into. */
export function unnamed(node: Node, code: Code): Code {
  const inner = unwrap(node);
  return isFunction(inner) || inner.type === "ClassExpression" ? js`0, ${code}` : code;
}
