// Random block programs, written both with yield* and with early returns.
import fc from "fast-check";

export type Statement =
  | { kind: "log" | "succeed" | "fail" | "failLater" | "throw" | "return" }
  | { kind: "loop" | "forOf" | "helper" | "block"; body: Statement[] }
  | { kind: "try"; body: Statement[]; handler: Statement[] | undefined; cleanup: Statement[] };

export const programs = fc.letrec<{ statement: Statement; body: Statement[] }>((tie) => ({
  statement: fc.oneof(
    { maxDepth: 4 },
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constantFrom("log", "succeed", "succeed", "fail", "failLater", "throw", "return"),
      }),
    },
    {
      weight: 2,
      arbitrary: fc.record({
        kind: fc.constantFrom("loop", "forOf", "helper", "block"),
        body: tie("body"),
      }),
    },
    {
      weight: 2,
      arbitrary: fc.record({
        kind: fc.constant("try" as const),
        body: tie("body"),
        handler: fc.option(tie("body"), { nil: undefined, freq: 2 }),
        cleanup: tie("body"),
      }),
    },
  ),
  body: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }),
})).body;

/** An expression that runs the program. It uses the names that `runProgram` provides. */
export function writeProgram(
  program: Statement[],
  style: "yield" | "return",
  isAsync: boolean,
): string {
  let nextId = 0;
  const [async, wait] = isAsync ? ["async ", "await "] : ["", ""];
  const isYield = style === "yield";

  const open = (result: string) =>
    isYield
      ? `log(yield* ${result});`
      : `{ const r = ${result}; if (!r.ok) return r; log(r.value); }`;
  const leave = (value: number) => (isYield ? `return ${value};` : `return Ok(${value});`);
  const plain = (body: string) => `(${async}function () { ${body} ${leave(0)} })()`;
  const generator = (body: string) => `${async}function* () { ${body} ${leave(0)} }`;
  const block = (body: Statement[]) =>
    isYield ? `tryBlock(${generator(write(body, "block"))})` : plain(write(body, "block"));

  function write(body: Statement[], place: "block" | "helper" | "helperCleanup"): string {
    return body
      .map((statement) => {
        const id = ++nextId;
        switch (statement.kind) {
          case "log":
            return `log(${id});`;
          case "succeed":
            return open(`${wait}Ok(${id})`);
          case "fail":
            return open(`${wait}Err(${id})`);
          case "failLater":
            return open(`(log(${id}) > 4 ? Err(${id}) : Ok(${id}))`);
          case "throw":
            return `throw ${id};`;
          // A return in a helper's finally is a documented limit.
          case "return":
            return place === "helperCleanup" ? "" : leave(id);
          case "loop":
            return `for (let i = 0; i < 2; i++) { ${write(statement.body, place)} }`;
          case "forOf":
            return `for (const item of items(${id})) { ${write(statement.body, place)} }`;
          case "block":
            return `log(${wait}${block(statement.body)});`;
          case "helper": {
            const inner = write(statement.body, "helper");
            return open(isYield ? `(${generator(inner)})()` : `${wait}${plain(inner)}`);
          }
          case "try": {
            const handler = statement.handler
              ? `catch (e) { log(e); ${write(statement.handler, place)} }`
              : "";
            return `try { ${write(statement.body, place)} } ${handler} finally { log(${id}); ${write(statement.cleanup, place === "block" ? place : "helperCleanup")} }`;
          }
        }
      })
      .join("\n");
  }
  return block(program);
}

/** Evaluates `code` with these names in scope, and gives what it returned or threw. */
export async function outcomeOf(
  code: string,
  scope: Record<string, unknown>,
): Promise<{ returned: unknown } | { thrown: unknown }> {
  // oxlint-disable-next-line typescript/no-implied-eval -- The tests write the code.
  const run = new Function(...Object.keys(scope), `"use strict"; ${code}`);
  try {
    return { returned: await run(...Object.values(scope)) };
  } catch (thrown) {
    return { thrown };
  }
}

/** The outcome of a program, and its side effects in order. */
export async function runProgram(code: string, scope: Record<string, unknown>) {
  const effects: unknown[] = [];
  const log = (effect: unknown) => effects.push(effect);
  function* items(id: number) {
    try {
      yield 1;
      yield 2;
    } finally {
      log(`closed ${id}`);
    }
  }
  return { ...(await outcomeOf(code, { ...scope, log, items })), effects };
}
