// Runs a labelled block: a nested block that keeps its label's exits, and passes on every other.
import { builtInEnding } from "../../families/built-in.js";
import { branchOf } from "../../refusals/checks.js";
import { misuse } from "../../support/misuse.js";
import { LABEL, RESIDUAL } from "../../support/shared-keys.js";
import type { Branch, Residual } from "../../traits/traits.js";
import { skipped } from "../../traits/try-iterator.js";
import { type Resumable, drive } from "./drive.js";
import { Exit, type Yielded, exitFor, finish } from "./exit.js";

/** What a label yields to leave its block, with a failure or with the output of `break`. */
class Jump {
  readonly name: string;
  readonly flow: Branch<Residual, unknown>;

  constructor(name: string, flow: Branch<Residual, unknown>) {
    this.name = name;
    this.flow = flow;
  }

  get [LABEL](): string {
    return this.name;
  }

  /** Only a block that is not labelled asks for this, and it cannot pass the jump on. */
  get [RESIDUAL](): never {
    return misuse(
      `The label ${JSON.stringify(this.name)} cannot reach its block from here. Use labelled() in place of a nested block.`,
      this.flow.value,
    );
  }
}

/** Unwinds a labelled body for something that an enclosing block must deal with. */
class Outward extends Exit {
  readonly yielded: Yielded;

  constructor(yielded: Yielded) {
    super(isJump(yielded) ? yielded.flow.value : yielded?.[RESIDUAL]);
    this.yielded = yielded;
  }
}

function isJump(yielded: Yielded): yielded is Jump {
  return LABEL in Object(yielded);
}

/** Hands `yielded` to the enclosing block, which never resumes it. */
export function* leaveWith(yielded: Yielded): Generator<Yielded, never> {
  yield yielded;
  return skipped(yielded);
}

export function createLabel(name: string): unknown {
  function* label(operand: unknown): Generator<Yielded, unknown> {
    const flow = branchOf(operand, "A label got a promise. Write yield* label(await promise).");
    return flow.ok ? flow.value : yield* leaveWith(new Jump(name, flow));
  }
  return Object.assign(label, {
    break: (value: unknown) => leaveWith(new Jump(name, { ok: true, value })),
  });
}

/** The body's cleanup is over before anything passes outward, so that cleanup can still replace it. */
function runToEnd(name: string, steps: Resumable): unknown {
  function stop(yielded: Yielded): Exit {
    if (!isJump(yielded) || yielded[LABEL] !== name) return new Outward(yielded);
    const { ok, value } = yielded.flow;
    return ok
      ? new Exit(builtInEnding.fromOutput(value))
      : exitFor({ [RESIDUAL]: value }, builtInEnding);
  }
  const end = (returned: unknown): unknown =>
    returned instanceof Outward ? returned : finish(returned, builtInEnding);
  return drive(steps, { stop, end }, runToEnd);
}

export function* runLabelled(name: string, steps: Resumable): Generator<Yielded, unknown> {
  const outcome = runToEnd(name, steps);
  return outcome instanceof Outward ? yield* leaveWith(outcome.yielded) : outcome;
}

export async function* runLabelledAsync(
  name: string,
  steps: Resumable,
): AsyncGenerator<Yielded, unknown> {
  const outcome = await runToEnd(name, steps);
  return outcome instanceof Outward ? yield* leaveWith(outcome.yielded) : outcome;
}
