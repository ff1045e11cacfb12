// The walk that the plain form's writer and readers share. It is linear in the distinct objects.

/** Deep enough for real data, and shallow enough for the stack. */
const MAX_DEPTH = 500;

type Key = string | number;

interface Visited {
  readonly converted: unknown;
  /** How many levels there are below it. */
  readonly height: number;
}

/** What has been converted. An object that is still being converted has `undefined`. */
export type Memo = Map<unknown, Visited | undefined>;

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

  /** Converts each field. `Object.fromEntries` defines its keys, so `__proto__` stays an ordinary one. */
  descendEach(
    fields: [string, unknown][],
    convert: (child: unknown) => unknown,
  ): Record<string, unknown> {
    return Object.fromEntries(
      fields.map(([key, field]) => [key, this.descend(key, field, convert)]),
    );
  }

  /** Converts an object the first time that it is met, so that what was shared stays shared. */
  once(memo: Memo, value: object, convert: () => unknown): unknown {
    const depth = this.path.length;
    const visited = memo.get(value);
    if (visited) {
      this.reach(depth + visited.height);
      return visited.converted;
    }
    if (memo.has(value)) this.refuse("a cycle");
    const outer = this.deepest;
    this.deepest = depth;
    memo.set(value, undefined);
    const converted = convert();
    memo.set(value, { converted, height: this.deepest - depth });
    this.reach(outer);
    return converted;
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) this.refuse(`more than ${MAX_DEPTH} levels`);
    this.deepest = Math.max(this.deepest, depth);
  }
}

/** The walk of whatever writes plain data. A value that it cannot write is a mistake of the caller's. */
export function writingWalk(writer: string): Walk {
  return new Walk(
    (place, problem) =>
      new TypeError(`${writer} met ${problem} at ${place}. Map the value to simpler data first.`),
  );
}
