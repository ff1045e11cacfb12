// Starts a body, as fast as the engine allows.
import { type Body, type Steps, drive } from "./drive.js";
import type { Ending } from "./ending.js";

/** A native kind of generator function, with one prototype for its inline bodies to share. */
interface Kind {
  readonly parent: unknown;
  readonly shared: Steps;
  readonly next: Steps["next"];
}

function kindOf(sample: { prototype: Steps }): Kind {
  // oxlint-disable-next-line typescript/unbound-method -- It is called with `call`.
  return {
    parent: Object.getPrototypeOf(sample),
    shared: sample.prototype,
    next: sample.prototype.next,
  };
}

const syncKind: Kind = /* @__PURE__ */ kindOf(function* () {});
const asyncKind: Kind = /* @__PURE__ */ kindOf(async function* () {});

/** The kind of a native body. A down-levelled one, or one from another realm, has none. */
function nativeKind(body: Body): Kind | undefined {
  if (typeof body !== "function") throw notGenerator();
  const parent: unknown = Object.getPrototypeOf(body);
  return parent === syncKind.parent
    ? syncKind
    : parent === asyncKind.parent
      ? asyncKind
      : undefined;
}

function notGenerator(): TypeError {
  return new TypeError("Write the body as function* () { ... } or async function* () { ... }.");
}

/** Each generator function gives its generators a hidden class, so looking `next` up is slow. */
function start(steps: Steps, kind: Kind | undefined, ending: Ending): unknown {
  if (kind) return drive(steps, kind.next.call(steps), ending);
  if (typeof steps?.next !== "function" || !steps.return) throw notGenerator();
  return drive(steps, steps.next(), ending);
}

/** Runs `body` once. */
export function runBlock(body: Body, ending: Ending): unknown {
  const kind = nativeKind(body);
  // V8 builds a prototype for each evaluation of `function*`, unless it is given one before the
  // first call. A named body is left alone: it may be used again, and by others.
  if (kind && !body.name) Reflect.set(body, "prototype", kind.shared);
  return start(body(), kind, ending);
}

/** A function that runs `body` on each call, with the same `this`, `name` and `length`. */
export function makeFunction(body: Body, ending: Ending): unknown {
  const kind = nativeKind(body);
  function run(this: unknown, ...args: unknown[]): unknown {
    return start(body.apply(this, args), kind, ending);
  }
  // An async generator function throws from a bad parameter, where an async function rejects.
  function runAsync(this: unknown, ...args: unknown[]): unknown {
    try {
      return run.apply(this, args);
    } catch (exception) {
      return Promise.reject(exception);
    }
  }
  return likeBody(kind === asyncKind ? runAsync : run, body);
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
