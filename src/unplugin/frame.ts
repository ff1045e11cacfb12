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
  readonly isAsync: boolean;
  readonly survey: Survey;
  readonly temporaries: string[] = [];
  private labelCount = 0;

  constructor(runtime: string, isAsync: boolean, survey: Survey) {
    this.runtime = runtime;
    this.ending = `${runtime}End`;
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
    const failed = this.isAsync
      ? js`!(${step} = ${runtime}.stepAsync(${operand}, ${ending})).ok && !(${step}.then && (${step} = await ${step}).ok)`
      : js`!(${step} = ${runtime}.step(${operand}, ${ending})).ok`;
    // With cleanup to run first, the caller finishes the block. Without, finishing here saves a call.
    const exit = this.survey.hasCleanup ? step : `${runtime}.finish(${step}, ${ending})`;
    prelude.push(js`if (${failed}) return ${exit}; ${step} = ${step}.value;`);
    return step;
  }

  /** `return output`. An async generator awaits it there, inside any `try`. */
  leave(output: Code | undefined): Code {
    let value: Code = js`(${output ?? "void 0"})`;
    if (output && this.isAsync) {
      const held = this.temporary();
      value = js`${this.runtime}.isThenable(${held} = (0, ${value})) ? await ${held} : ${held}`;
    }
    return this.survey.hasCleanup
      ? js`return ${value};`
      : js`return ${this.ending}.fromOutput(${value});`;
  }
}

/** Keeps an anonymous function or class from taking the name of the temporary that it goes into. */
export function unnamed(node: Node, code: Code): Code {
  const inner = unwrap(node);
  return isFunction(inner) || inner.type === "ClassExpression" ? js`0, ${code}` : code;
}
