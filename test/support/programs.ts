// Random block programs, written both with yield* and with early returns.
import fc from "fast-check";

type LabelName = "a" | "b";

export type Statement =
  | { kind: "log" | "succeed" | "fail" | "failLater" | "throw" | "return" }
  | { kind: "labelSucceed" | "labelFail" | "labelBreak"; name: LabelName }
  | { kind: "labelled"; name: LabelName; body: Statement[] }
  | { kind: "loop" | "forOf" | "helper" | "block"; body: Statement[] }
  | { kind: "try"; body: Statement[]; handler: Statement[] | undefined; cleanup: Statement[] };

const labelNames = fc.constantFrom<LabelName>("a", "b");

const programsWith = (labelWeight: number) =>
  fc.letrec<{ statement: Statement; body: Statement[] }>((tie) => ({
    statement: fc.oneof(
      { maxDepth: 4 },
      {
        weight: 3,
        arbitrary: fc.record({
          kind: fc.constantFrom(
            "log",
            "succeed",
            "succeed",
            "fail",
            "failLater",
            "throw",
            "return",
          ),
        }),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          kind: fc.constantFrom("loop", "forOf", "helper", "block"),
          body: tie("body"),
        }),
      },
      ...(labelWeight === 0
        ? []
        : [
            {
              weight: labelWeight,
              arbitrary: fc.record({
                kind: fc.constantFrom("labelSucceed", "labelFail", "labelBreak"),
                name: labelNames,
              }),
            },
            {
              weight: labelWeight,
              arbitrary: fc.record({
                kind: fc.constant("labelled" as const),
                name: labelNames,
                body: tie("body"),
              }),
            },
          ]),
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

export const programs = programsWith(0);
export const labelledPrograms = programsWith(4);

/** An expression that runs the program. It uses the names that `runProgram` provides. */
export function writeProgram(
  program: Statement[],
  style: "yield" | "return",
  isAsync: boolean,
): string {
  let nextId = 0;
  const [async, wait] = isAsync ? ["async ", "await "] : ["", ""];
  const isYield = style === "yield";

  /** Where a statement stands: its way out for a `return`, and the labels that it can reach. */
  interface Place {
    readonly kind: "block" | "helper" | "helperCleanup";
    readonly labels: Partial<Record<LabelName, string>>;
    readonly innermost?: string;
  }

  const leaveLabel = (label: string, result: string) =>
    `{ ${label}Value = ${result}; break ${label}; }`;
  const open = (result: string) =>
    isYield
      ? `log(yield* ${result});`
      : `{ const r = ${result}; if (!r.ok) return r; log(r.value); }`;
  const leave = (value: number, label?: string) =>
    isYield
      ? `return ${value};`
      : label
        ? leaveLabel(label, `Ok(${value})`)
        : `return Ok(${value});`;
  const plain = (body: string) => `(${async}function () { ${body} ${leave(0)} })()`;
  const generator = (body: string, parameter = "") =>
    `${async}function* (${parameter}) { ${body} ${leave(0)} }`;
  const block = (body: Statement[]) => {
    const inner = write(body, { kind: "block", labels: {} });
    return isYield ? `tryBlock(${generator(inner)})` : plain(inner);
  };

  /** The oracle for a labelled block is the language's own labelled statement. */
  function writeLabelled(name: LabelName, body: Statement[], place: Place, label: string) {
    const inner = write(body, {
      ...place,
      labels: { ...place.labels, [name]: label },
      innermost: label,
    });
    return isYield
      ? open(`labelled("${name}", ${generator(inner, name)})`)
      : `{ let ${label}Value; ${label}: { ${inner} ${leave(0, label)} } log(${label}Value); }`;
  }

  function write(body: Statement[], place: Place): string {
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
            return place.kind === "helperCleanup" ? "" : leave(id, place.innermost);
          case "labelled":
            return writeLabelled(statement.name, statement.body, place, `label${id}`);
          case "labelSucceed":
          case "labelFail":
          case "labelBreak": {
            const { name, kind } = statement;
            const label = place.labels[name];
            if (!label) return "";
            const result = kind === "labelFail" ? `Err(${id})` : `Ok(${id})`;
            if (isYield)
              return open(kind === "labelBreak" ? `${name}.break(${id})` : `${name}(${result})`);
            return kind === "labelSucceed" ? `log(${id});` : leaveLabel(label, result);
          }
          case "loop":
            return `for (let i = 0; i < 2; i++) { ${write(statement.body, place)} }`;
          case "forOf":
            return `for (const item of items(${id})) { ${write(statement.body, place)} }`;
          case "block":
            return `log(${wait}${block(statement.body)});`;
          case "helper": {
            const inner = write(statement.body, { kind: "helper", labels: {} });
            return open(isYield ? `(${generator(inner)})()` : `${wait}${plain(inner)}`);
          }
          case "try": {
            const handler = statement.handler
              ? `catch (e) { log(e); ${write(statement.handler, place)} }`
              : "";
            const cleanup = write(
              statement.cleanup,
              place.kind === "block" ? place : { ...place, kind: "helperCleanup" },
            );
            return `try { ${write(statement.body, place)} } ${handler} finally { log(${id}); ${cleanup} }`;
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
