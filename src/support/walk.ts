// The walk that the plain form's writer and readers share. It is linear in the distinct objects.

/** Deep enough for real data, and shallow enough for the stack. */
const MAX_DEPTH = 500;

type Key = string | number;

interface Visited {
  converted: unknown;
  /** How many levels there are below it, or `undefined` while it is being converted. */
  height: number | undefined;
}

/** The objects that have been met. */
export type Memo = Map<unknown, Visited>;

export class Walk {
  private readonly path: Key[] = [];
  private deepest = 0;
  private readonly makeError: (place: string, problem: string) => Error;

  constructor(makeError: (place: string, problem: string) => Error) {
    this.makeError = makeError;
  }

  /** Throws for the value at hand, with its path. */
  refuse(problem: string): never {
    throw this.makeError(JSON.stringify(this.path.slice(0, 20)), problem);
  }

  /** Converts the child under `key`. */
  descend(key: Key, child: unknown, convert: (child: unknown) => unknown): unknown {
    this.reach(this.path.push(key));
    const converted = convert(child);
    this.path.pop();
    return converted;
  }

  /** Converts each field of a copy that `fieldsOf` made, in place. */
  descendEach(
    fields: Record<string, unknown>,
    convert: (child: unknown) => unknown,
  ): Record<string, unknown> {
    // Engines optimise this form of loop, and read each field without a lookup.
    for (const key in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
      const field = fields[key];
      const converted = this.descend(key, field, convert);
      if (converted !== field) fields[key] = converted;
    }
    return fields;
  }

  /** Converts an object the first time that it is met, so that what was shared stays shared. */
  once<Value>(memo: Memo, value: Value, convert: (value: Value) => unknown): unknown {
    const depth = this.path.length;
    const earlier = memo.get(value);
    if (earlier) {
      this.reach(depth + (earlier.height ?? this.refuse("a cycle")));
      return earlier.converted;
    }
    const outer = this.deepest;
    this.deepest = depth;
    const visited: Visited = { converted: undefined, height: undefined };
    memo.set(value, visited);
    visited.converted = convert(value);
    visited.height = this.deepest - depth;
    this.reach(outer);
    // A map that has outlived one collection keeps all of its data alive until a full one, even when it is garbage.
    if (depth === 0) memo.clear();
    return visited.converted;
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) this.refuse(`more than ${MAX_DEPTH} levels`);
    this.deepest = Math.max(this.deepest, depth);
  }
}

/** Whether JSON and `structuredClone` both copy this value as a record of its own fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/**
 * A copy of the enumerable fields that have string keys, for which each getter runs once. A spread is far faster,
 * but it copies symbols too. And once tsc has lowered it to `Object.assign`, a `__proto__` key sets the prototype.
 */
export function fieldsOf(record: object): Record<string, unknown> {
  return Object.getOwnPropertySymbols(record).length === 0 && !Object.hasOwn(record, "__proto__")
    ? { ...record }
    : Object.fromEntries(Object.entries(record));
}

/** The walk of whatever writes plain data. A value that it cannot write is a mistake of the caller's. */
export function writingWalk(writer: string): Walk {
  return new Walk(
    (place, problem) =>
      new TypeError(`${writer} met ${problem} at ${place}. Map the value to simpler data first.`),
  );
}
