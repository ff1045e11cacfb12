// The work that blocks give TypeScript 7.
import { createProject, output, tscPath } from "../test/support/project.js";

export interface Dialect {
  readonly header: string;
  readonly block: string;
  /** The block that infers a union of errors, if that is another. */
  readonly unionBlock?: string;
  /** What a body returns for `value`. */
  readonly done: (value: string) => string;
}

const asIs = (value: string): string => value;

export const dialects = {
  "try-blocks": {
    header: 'import { type _, type Result, tryBlock, tryBlockAs } from "try-blocks";',
    block: "tryBlock",
    unionBlock: "tryBlockAs<Result<_, _>>()",
    done: asIs,
  },
  neverthrow: {
    header: 'import { type Result, ok, safeTry } from "neverthrow";',
    block: "safeTry",
    done: (value: string) => `ok(${value})`,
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

function repeat(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join("\n");
}

const errorClass = (index: number): string =>
  `class E${index} extends Error { readonly tag = "e${index}" }`;

/** Three-step blocks, each with an error class and an output type of its own. */
export function manyBlocks({ header, block, done }: Dialect, count: number): string {
  return (
    header +
    repeat(
      count,
      (n) => `
    ${errorClass(n)}
    interface V${n} { v${n}: number }
    declare function a${n}(): Result<V${n}, E${n}>;
    declare function b${n}(): Result<number, E${n}>;
    declare function c${n}(): Result<string, E${n}>;
    export const r${n} = ${block}(function* () {
      const a = yield* a${n}(), b = yield* b${n}(), c = yield* c${n}();
      return ${done("{ a, b, c }")};
    });`,
    )
  );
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

/** The mean over 500 blocks, with everything that the first use of the library costs. */
export async function instantiationsPerBlock(dialect: Dialect): Promise<number> {
  return (await checkCost(manyBlocks(dialect, 500))).instantiations / 500;
}
