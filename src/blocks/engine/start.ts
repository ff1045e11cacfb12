// Starts a body, as fast as the engine allows.
import { type Body, type Driver, type Resumable, drive } from "./drive.js";
import { notGenerator, requireSteps } from "./lowered.js";

/** What all generators of the body's kind inherit. A plain or down-levelled function has none. */
function sharedPrototype(body: Body): Resumable | undefined {
  return typeof body === "function" ? body.constructor.prototype.prototype : notGenerator(body);
}

/** Runs `body` once. `entry` is the runner that was called. */
export function runBlock(body: Body, self: unknown, driver: Driver, entry: Function): unknown {
  const shared = sharedPrototype(body);
  // V8 builds a prototype for each evaluation of `function*`, unless it is given one before the
  // first call. A named body is left alone: it may be used again, and by others.
  if (shared && !body.name) {
    try {
      body.prototype = shared;
    } catch {
      // A frozen body keeps its own. `Reflect.set` would not throw, but is slower.
    }
  }
  const steps = body.call(self);
  return drive(steps, driver, entry, shared ?? requireSteps(steps, body));
}

/** A function that runs `body` on each call, with its `name` and `length`. `self` fixes its `this`. */
export function makeFunction(body: Body, self: unknown, driver: Driver): unknown {
  const shared = sharedPrototype(body);
  function run(this: unknown, ...args: unknown[]): unknown {
    const steps = body.apply(this, args);
    return drive(steps, driver, run, shared ?? requireSteps(steps, body));
  }
  // An async generator function throws from a bad parameter, where an async function rejects.
  function runAsync(this: unknown, ...args: unknown[]): unknown {
    try {
      return run.apply(this, args);
    } catch (exception) {
      return Promise.reject(exception);
    }
  }
  return bindTo(likeBody(shared && Symbol.asyncIterator in shared ? runAsync : run, body), self);
}

/** Only an object is bound: `bodies.map(tryFn)` passes an index, and must still make methods. */
export function bindTo(run: (...args: unknown[]) => unknown, self: unknown): typeof run {
  return Object(self) === self ? likeBody(run.bind(self), run) : run;
}

/** Gives `wrapper` the `name` and `length` of `body`. */
export function likeBody<Wrapper>(
  wrapper: Wrapper,
  body: { name: string; length: number },
): Wrapper {
  return Object.defineProperties(wrapper, {
    name: { value: body.name },
    length: { value: body.length },
  });
}
