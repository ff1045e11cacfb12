// Random bodies with yield* in every position, on values that record whatever is done to them.
import { inspect } from "node:util";
import fc from "fast-check";
import { Err, Ok } from "try-blocks";
import { PollResult, Ready } from "../../../examples/poll.js";

/** In a template, `#` stands for an expression and `@` for a statement. */
const EXPRESSIONS = [
  "(#) + (#)",
  "(#) < (#)",
  "(#)in(#)",
  "-(#)",
  "!(#)",
  "typeof(#)",
  "void (#)",
  "(#, #)",
  "(#) ? # : #",
  "(#) && (#)",
  "(#) || (#)",
  "(#) ?? (#)",
  "[#, , ...#, #]",
  "({ x, a: #, [#]: #, ...#, f() {}, g: () => {}, b: # })",
  "({ __proto__, a: # })",
  "`a${#}b${#}`",
  "v()`a${#}b${#}`",
  "v().tag`${#}${#}`",
  "(#)`a`",
  "new x`${#}`(#)",
  "shaped.m(#, ...#, (#) && (#))",
  "shaped.p?.m(#, x = #)",
  "new shaped.p(#)",
  "(#).p",
  "(#)[#]",
  "(#)(#, ...#, #)",
  "(#).m(#, #)",
  "(#)[#](#)",
  "((#).m)(#)",
  "(0, (#).m)(#)",
  "x(#)",
  "new(#)(#, ...#, #)",
  "(#)?.p.q",
  "(#)?.[#].q",
  "(#)?.m(#).n(#)",
  "(#).m?.(#)",
  "(#)?.(#)",
  "(#)?.nothing?.m(#)",
  "(#).nothing?.(#).p",
  "((#)?.p).m(#)",
  "((#)?.m)(#)",
  "x = #",
  "x += #",
  "x ||= #",
  "x &&= #",
  "x ??= #",
  "(#).p = #",
  "(#)[k(#)] = #",
  "(#).p *= #",
  "(#)[k(#)] -= #",
  "(#).nothing ??= #",
  "(#).p ||= #",
  "[x, y] = #",
  "({ p: x } = #)",
  "(#).p++",
  "delete (#)[#]",
  "(#) ? function () {} : #",
  "(#) && (() => {})",
  "(function () {})(#)",
  "tryBlock(function* () { return #; })",
];

const STATEMENTS = [
  "log(#);",
  "log(#)\n",
  "{ const a = #, b = [a, #]; log(b); }",
  "var c = #, d; log(c);",
  "{ let { p, q: [e] } = #; log(p, e); }",
  "if (#) { @ } else if (#) { @ } else log(#);",
  "if (#) var f = #; else log(f)\n",
  "if (more()) return #;",
  "if (!more()) return;",
  "if (!more()) throw #;",
  "while (more() && (#)) { @ if (#) continue; @ }",
  "do { @ if (#) continue; log(x); } while (more() && (#));",
  "{ const seen = []; for (let i = #, j = [i, #]; more() && (#); i = #) { seen.push(() => i); if (#) continue; @ } log(seen.map((read) => read())); }",
  "for (x = #; more(); ) { @ }",
  "for (let [] = #; more(); ) { @ }",
  "if (more())return(#);else if (!more())throw(#);",
  "for (const g = #; more() && (#); ) log(g);",
  "for (var h = #; more(); h = #) log(h);",
  "{ again: for (const item of #) { for (const key in #) { if (#) continue again; log(key); } log(item); } }",
  "for (const y of #) log(y);",
  "switch (#) { case 0: @ case null: log(#); break; default: { @ } }",
  "switch (#) { case #: log(1); default: log(2); case #: log(3); break; case #: log(4); }",
  "try { @ } catch (error) { log(error); @ } finally { @ }",
];

function fill(
  templates: string[],
  holes: Record<string, fc.Arbitrary<string>>,
): fc.Arbitrary<string> {
  const filled = templates.map((template) =>
    fc
      .tuple(...template.split(/([#@])/).map((part) => holes[part] ?? fc.constant(part)))
      .map((parts) => parts.join("")),
  );
  return fc.oneof(...filled);
}

export function bodies(isAsync: boolean): fc.Arbitrary<string> {
  const operands = [
    "ok",
    "ok",
    "helper",
    "polled",
    ...(isAsync ? ["promised", "later", "await ok"] : []),
  ];
  const leaf = fc.constantFrom(
    "v()",
    "v()",
    "v()",
    "x",
    "y",
    "null",
    "0",
    "this",
    "arguments[0]",
    ...operands.map((operand) => `(yield* ${operand}(v()))`),
    "(yield* ok(null))",
  );
  let expression: fc.Arbitrary<string> = leaf;
  for (let depth = 0; depth < 2; depth++) {
    const compound = fill(
      [...EXPRESSIONS, ...(isAsync ? ["await (#)"] : [])].filter(
        (template) => !(isAsync && template.includes("tryBlock")),
      ),
      { "#": expression },
    );
    expression = fc.oneof(
      leaf,
      compound.map((code) => `(${code})`),
      expression.map((code) => `(yield* ok(${code}))`),
      compound.map((code) => `(${code})`),
    );
  }
  const simple = fill(["log(#);"], { "#": expression });
  const statement = fill(STATEMENTS, { "#": expression, "@": simple });
  return fc
    .tuple(simple, statement, expression)
    .map(([first, second, last]) => `${first} ${second} return ${last};`);
}

/** The names that a body uses. The `yield*` numbered `failAt` fails, and each one changes `x`. */
export function createWorld(failAt: number) {
  const effects: string[] = [];
  const names = new WeakMap<object, string>();
  let [values, steps, passes] = [0, 0, 0];

  function show(value: unknown): string {
    if (value instanceof Error) return value.name;
    if (typeof value !== "object" && typeof value !== "function") return inspect(value);
    if (value === null) return "null";
    return (
      names.get(value) ??
      (typeof value === "function"
        ? `function ${value.name}`
        : `{${Object.entries(value)
            .map(([key, field]) => `${key}:${show(field)}`)
            .join()}}`)
    );
  }
  const log = (...shown: unknown[]) => effects.push(shown.map(show).join(" "));

  function v(): unknown {
    const id = ++values;
    const name = `v${id}`;
    const after = <Value>(event: string, details: unknown[], value: () => Value) => {
      log(name, event, ...details);
      return value();
    };
    const members = new Map<PropertyKey, unknown>([
      ["nothing", undefined],
      [Symbol.toPrimitive, (hint: string) => after("convert", [hint], () => id)],
      [
        Symbol.iterator,
        function* () {
          try {
            yield v();
            yield v();
          } finally {
            log(name, "closed");
          }
        },
      ],
    ]);
    const proxy = new Proxy(
      Object.assign(function () {}, { key: 1 }),
      {
        // How often the engine looks for `then` is no part of the behaviour.
        get: (_target, key) =>
          key === "then"
            ? undefined
            : after("get", [key], () => (members.has(key) ? members.get(key) : v())),
        set: (_target, key, value) => after("set", [key, value], () => true),
        has: (_target, key) => after("has", [key], () => true),
        deleteProperty: (_target, key) => after("delete", [key], () => true),
        apply: (_target, self, args) => after("call", [self, ...args], v),
        construct: (_target, args) => after("new", args, v) as object,
      },
    );
    names.set(proxy, name);
    log("made", name);
    return proxy;
  }

  let changeX = (_value: unknown) => {};
  function ok(value: unknown) {
    changeX(v());
    return ++steps === failAt ? Err(steps) : Ok(value);
  }
  function* helper(value: unknown) {
    try {
      return yield* ok(value);
    } finally {
      log("helper cleanup");
    }
  }

  const scope = {
    v,
    // To the compiler an unknown global, whose calls keep their shape.
    shaped: v(),
    log,
    ok,
    helper,
    k: show,
    more: () => ++passes % 3 !== 0,
    polled: (value: unknown) => new PollResult(Ready(ok(value))),
    promised: (value: unknown) => ok(Promise.resolve(value)),
    async *later(value: unknown) {
      return yield* helper(await value);
    },
    onStep: (change: typeof changeX) => (changeX = change),
  };
  return { scope, effects, show, steps: () => steps };
}
