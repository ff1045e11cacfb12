// The work that blocks give TypeScript 7.
import { createProject, output, tscPath } from "../test/support/project.js";

export interface Dialect {
  readonly header: string;
  readonly block: string;
  /** The block that infers a union of errors, if that is another. */
  readonly unionBlock?: string;
  /** The block whose error type is `errors`, if the library can state one. */
  readonly statedBlock?: (errors: string) => string;
  /** What a body returns for `value`. */
  readonly done: (value: string) => string;
  /** The type of an async step, and what goes between `yield*` and one. */
  readonly async?: { readonly type: (types: string) => string; readonly wait: string };
  /** The type of an async chain, if the library has one. */
  readonly chain?: string;
}

const asIs = (value: string): string => value;
const promised = { type: (types: string) => `Promise<Result<${types}>>`, wait: "await" };

export const dialects = {
  "try-blocks": {
    header:
      'import { type _, type AsyncResult, type Result, tryBlock, tryBlockAs, tryUnion } from "try-blocks";',
    block: "tryBlock",
    unionBlock: "tryUnion",
    statedBlock: (errors: string) => `tryBlockAs<Result<_, ${errors}>>()`,
    done: asIs,
    async: promised,
    chain: "AsyncResult",
  },
  neverthrow: {
    header: 'import { type Result, type ResultAsync, ok, safeTry } from "neverthrow";',
    block: "safeTry",
    done: (value: string) => `ok(${value})`,
    async: { type: (types: string) => `ResultAsync<${types}>`, wait: "" },
    chain: "ResultAsync",
  },
  "better-result": {
    header: 'import { Result } from "better-result";',
    block: "Result.gen",
    done: (value: string) => `Result.ok(${value})`,
    async: promised,
  },
  "Effect's Result": {
    header: 'import { type Result, gen } from "effect/Result";',
    block: "gen",
    done: asIs,
  },
  "Effect's Effect": {
    header: 'import { type Effect as Result, gen } from "effect/Effect";',
    block: "gen",
    done: asIs,
  },
} satisfies Record<string, Dialect>;

export const shapes = {
  oneClass: "One error class",
  union: "Two, union inferred",
  asyncUnion: "The same, async",
  stated: "Two, type stated",
  expected: "Two, type expected",
  chain: "An async chain of three links",
};

export type Shape = keyof typeof shapes;

/** Whether the library has this kind of block. */
export function canWrite(dialect: Dialect, shape: Shape): boolean {
  if (shape === "chain") return dialect.chain !== undefined;
  if (shape === "stated") return dialect.statedBlock !== undefined;
  return shape !== "asyncUnion" || dialect.async !== undefined;
}

function repeat(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join("\n");
}

const errorClass = (index: number): string =>
  `class E${index} extends Error { readonly tag = "e${index}" }`;

/** Three-step blocks, each with error classes and an output type of its own. */
export function manyBlocks(dialect: Dialect, count: number, shape: Shape = "oneClass"): string {
  if (shape === "chain") return manyChains(dialect, count);
  const { header, block, unionBlock = block, statedBlock, done } = dialect;
  const async = shape === "asyncUnion" ? dialect.async : undefined;
  const { type = (types: string): string => `Result<${types}>`, wait = "" } = async ?? {};
  function write(n: number): string {
    const [first, second] = [2 * n, shape === "oneClass" ? 2 * n : 2 * n + 1];
    const errors = `E${first} | E${second}`;
    const runner = {
      oneClass: block,
      union: unionBlock,
      asyncUnion: unionBlock,
      stated: statedBlock?.(errors),
      expected: block,
    }[shape as Exclude<Shape, "chain">];
    const annotation =
      shape === "expected" ? `: Result<{ a: V${n}; b: number; c: string }, ${errors}>` : "";
    return `
    ${[...new Set([first, second])].map(errorClass).join("\n")}
    interface V${n} { v${n}: number }
    declare function a${n}(): ${type(`V${n}, E${first}`)};
    declare function b${n}(): ${type(`number, E${second}`)};
    declare function c${n}(): ${type(`string, E${first}`)};
    export const r${n}${annotation} = ${runner}(${async ? "async " : ""}function* () {
      const a = yield* ${wait} a${n}(), b = yield* ${wait} b${n}(), c = yield* ${wait} c${n}();
      return ${done("{ a, b, c }")};
    });`;
  }
  return header + repeat(count, write);
}

/** Chains of the three commonest links, each with error classes and an output type of its own. */
function manyChains({ header, chain }: Dialect, count: number): string {
  const write = (n: number): string => `
    ${errorClass(2 * n)} ${errorClass(2 * n + 1)}
    interface V${n} { v${n}: number }
    declare function a${n}(): ${chain}<V${n}, E${2 * n}>;
    declare function b${n}(v: V${n}): ${chain}<number, E${2 * n + 1}>;
    export const r${n} = a${n}().andThen((v) => b${n}(v)).map((b) => ({ b })).mapErr((cause) => ({ cause }));`;
  return header + repeat(count, write);
}

/** One block that infers the union of `count` error classes. */
export function manyErrors(
  { header, block, unionBlock = block, done }: Dialect,
  count: number,
): string {
  return `${header}
    ${repeat(count, (n) => `${errorClass(n)} declare function a${n}(): Result<number, E${n}>;`)}
    export const all = ${unionBlock}(function* () { ${repeat(count, (n) => `yield* a${n}();`)} return ${done("1")}; });`;
}

export interface Cost {
  readonly instantiations: number;
  readonly seconds: number;
}

export async function checkCost(...sources: string[]): Promise<Cost> {
  const files = Object.fromEntries(sources.map((source, index) => [`part${index}.ts`, source]));
  const folder = createProject("bench-types", files);
  const report = await output(
    "node",
    [tscPath("7"), "--singleThreaded", "--extendedDiagnostics"],
    folder,
  );
  const figure = (label: string): number =>
    Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(report)?.[1]);
  return { instantiations: figure("Instantiations"), seconds: figure("Check time") };
}

export const BLOCKS = 300;

/** The mean for a block, with everything that the first use of the library costs. */
export async function costPerBlock(dialect: Dialect, shape: Shape): Promise<Cost> {
  const { instantiations, seconds } = await checkCost(manyBlocks(dialect, BLOCKS, shape));
  return { instantiations: instantiations / BLOCKS, seconds: seconds / BLOCKS };
}
