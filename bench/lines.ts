// The lines that applications write most, in our words and in neverthrow's.

export const dialects = {
  "try-blocks": {
    header: `import { type _, AsyncResult as Chain, Err, Ok, type Result, tryBlock, tryBlockAs, tryUnion, yeet } from "try-blocks";`,
    okLater: "Chain.ok",
    errLater: "Chain.err",
    block: "tryBlock",
    unionBlock: "tryUnion",
    statedBlock: (errors: string): string => `tryBlockAs<Result<_, ${errors}>>()`,
    claim: (map: string): string => `{ map: ${map} }`,
    /** What a body returns for `value`, and how it fails with `error`. */
    done: (value: string): string => value,
    fail: (error: string): string => `yield* yeet(${error})`,
    /** What an async block gives. */
    later: (types: string): string => `Promise<Result<${types}>>`,
  },
  neverthrow: {
    header: `import { type Result, ResultAsync as Chain, err as Err, errAsync, ok as Ok, okAsync, safeTry } from "neverthrow";`,
    okLater: "okAsync",
    errLater: "errAsync",
    block: "safeTry",
    unionBlock: "safeTry",
    statedBlock: (): string => "safeTry",
    claim: (map: string): string => map,
    done: (value: string): string => `Ok(${value})`,
    fail: (error: string): string => `Err(${error})`,
    later: (types: string): string => `Chain<${types}>`,
  },
};

export type Dialect = (typeof dialects)[keyof typeof dialects];

interface Line {
  readonly title: string;
  /** A return type and an expression. Each `#` is the line's number. */
  readonly write: (dialect: Dialect) => [type: string, code: string];
}

const CHOICE = "(v) => (v.v# ? Ok(v) : Err(new B#()))";
const steps = ({ done }: Dialect, second: string): string =>
  `(function* () { const v = yield* get#(); return ${done(`{ v#: yield* ${second}(v) }`)}; })`;
/** An application's usual block: async, with two error classes. */
const asyncSteps = ({ done }: Dialect): string =>
  `(async function* () { const v = yield* load#(); return ${done("{ v#: yield* save#(v) }")}; })`;

export const lines = {
  choice: {
    title: "`cond ? Ok(x) : Err(e)`",
    write: () => ["Result<V#, A#>", "v.v# ? Ok(v) : Err(new A#())"],
  },
  choiceLater: {
    title: "The same with `AsyncResult.ok` and `.err`",
    write: ({ okLater, errLater }) => [
      "Chain<V#, A#>",
      `v.v# ? ${okLater}(v) : ${errLater}(new A#())`,
    ],
  },
  fromPromise: {
    title: "`fromPromise` with a `map`",
    write: ({ claim }) => [
      "Chain<V#, A#>",
      `Chain.fromPromise(Promise.resolve(v), ${claim("() => new A#()")})`,
    ],
  },
  syncChain: {
    title: "A sync `andThen` whose callback is that choice, then `map`",
    write: () => ["Result<number, A# | B#>", `get#().andThen(${CHOICE}).map((v) => v.v#)`],
  },
  namedStep: {
    title: "An async `andThen` with a named step, then `map`",
    write: () => ["Chain<string, A# | B#>", "load#().andThen(save#).map((n) => `${n}`)"],
  },
  union: {
    title: "A two-step `tryUnion`",
    write: (dialect) => ["Result<V#, A# | B#>", dialect.unionBlock + steps(dialect, "check#")],
  },
  asyncChain: {
    title: "An async chain with both of those `andThen`s, then `map`",
    write: () => [
      "Chain<string, A# | B#>",
      `load#().andThen(${CHOICE}).andThen(save#).map((n) => \`\${n}\`)`,
    ],
  },
  subclasses: {
    title: "An async block that fails with three of 60 subclasses, under their base",
    write: ({ block, done, fail, later }) => [
      later("V#, Base"),
      `${block}(async function* () { const n = yield* count();
        if (n < 1) return ${fail("new S$1()")}; if (n < 2) return ${fail("new S$2()")};
        if (n < 3) return ${fail("new S$3()")}; return ${done("v")}; })`,
    ],
  },
  oneClass: {
    title: "A two-step `tryBlock` with one error class",
    write: (dialect) => ["Result<V#, A#>", dialect.block + steps(dialect, "size#")],
  },
  stated: {
    title: "A two-step block with a runner of its own from `tryBlockAs`",
    write: (dialect) => [
      "Result<V#, A# | B#>",
      dialect.statedBlock("A# | B#") + steps(dialect, "check#"),
    ],
  },
  asyncUnion: {
    title: "An async two-step `tryUnion`",
    write: (dialect) => [dialect.later("V#, A# | B#"), dialect.unionBlock + asyncSteps(dialect)],
  },
  asyncStated: {
    title: "An async two-step `tryBlockAs`, with a runner for each block",
    write: (dialect) => [
      dialect.later("V#, A# | B#"),
      dialect.statedBlock("A# | B#") + asyncSteps(dialect),
    ],
  },
} satisfies Record<string, Line>;

export type LineName = keyof typeof lines;

/** How many times a measured program has its line. */
export const LINES = 300;
const SUBCLASSES = 60;

export function repeat(count: number, write: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => write(index)).join("\n");
}

/** `count` functions that return the line, each with error classes and an output type of its own. */
export function manyLines(dialect: Dialect, name: LineName, count: number): string {
  const [type, code] = lines[name].write(dialect);
  const template = `
    class A# extends Error { readonly tag = "a#" } class B# extends Error { readonly tag = "b#" }
    interface V# { v#: number }
    ${Object.entries({
      "get#": "(): Result<V#, A#>",
      "size#": "(v: V#): Result<number, A#>",
      "check#": "(v: V#): Result<number, B#>",
      "load#": "(): Chain<V#, A#>",
      "save#": "(v: V#): Chain<number, B#>",
    })
      .flatMap(([step, signature]) =>
        code.includes(step) ? `declare function ${step}${signature};` : [],
      )
      .join(" ")}
    export const run# = (v: V#): ${type} => ${code};`;
  const write = (n: number): string =>
    template
      .replaceAll("#", String(n))
      .replaceAll(/\$(\d)/g, (_, nth: string) =>
        String((n * 7 + Number(nth) * (1 + (n % 13))) % SUBCLASSES),
      );
  return `${dialect.header}
    class Base extends Error { readonly meta?: object } declare function count(): Chain<number, Base>;
    ${repeat(SUBCLASSES, (n) => `class S${n} extends Base {}`)}
    ${repeat(count, write)}`;
}

/** One block that infers the union of `count` error classes. */
export function manyErrors({ header, unionBlock, done }: Dialect, count: number): string {
  return `${header}
    ${repeat(count, (n) => `class E${n} extends Error { readonly tag = "e${n}" } declare function a${n}(): Result<number, E${n}>;`)}
    export const all = ${unionBlock}(function* () { ${repeat(count, (n) => `yield* a${n}();`)} return ${done("1")}; });`;
}

/** An application's enum that wraps `count` enums of twenty variants, and one block that converts from them all. */
export function wrappedEnums(count: number): string {
  const variants = repeat(20, (n) => `Case${n}: (id: string) => ({ id }),`);
  return `import { type _, type Result, type VariantOf, errorEnum, tryBlockAs } from "try-blocks";
    ${repeat(count, (n) => `const Part${n} = errorEnum("Part${n}", { ${variants} });`)}
    ${repeat(count, (n) => `declare function start${n}(): Result<void, VariantOf<typeof Part${n}>>;`)}
    const AppError = errorEnum("AppError", { ${repeat(count, (n) => `Part${n}: { from: Part${n} },`)} });
    const tryApp = tryBlockAs<Result<_, VariantOf<typeof AppError>>>(AppError);
    export const started = tryApp(function* () { ${repeat(count, (n) => `yield* start${n}();`)} });`;
}
