// What a program may be: a form of block, in a family, over operands that fail in various ways.
import fc from "fast-check";
import { isLiteral, reallyIs, styles } from "./error-types.js";

export type FamilyName = "Result" | "ControlFlow" | "Option" | "Own";

export type Form = "inferred" | "union" | "holes" | "stated" | "converted" | "labelled" | "collect";

export interface Operand {
  readonly id: number;
  readonly errors: readonly string[];
  /** A call of a declared function, or an expression that makes the error in place. */
  readonly source: "call" | "narrowed" | "yeet" | "ternary" | "okOr" | "mapErr";
  readonly within: "block" | "helper" | "annotated helper" | "nested block";
  readonly isOnLabel: boolean;
}

export interface Case {
  readonly family: FamilyName;
  readonly form: Form;
  readonly operands: readonly Operand[];
  /** Which errors a stated or expected type lists. */
  readonly lists: "nothing" | "all" | "all but one" | "their bases";
  /** The first operand's error can be a type parameter. */
  readonly parameter: "none" | "E" | "E extends Error";
  readonly hasForeignOperand: boolean;
  readonly isAsync: boolean;
  readonly isFunction: boolean;
}

const forms: Record<FamilyName, Form[]> = {
  Result: ["inferred", "union", "holes", "stated", "converted", "labelled", "collect"],
  ControlFlow: ["inferred", "holes", "stated", "labelled", "collect"],
  Option: ["inferred", "holes", "labelled"],
  Own: ["inferred", "holes", "stated"],
};

/** Picks from a list. Repeat an item to make it likelier. */
const oneOf = <const Item>(...items: Item[]) => fc.constantFrom(...items);

function operandFrom(pool: string[]) {
  return fc.record({
    errors: fc.uniqueArray(oneOf(...pool), { minLength: 1, maxLength: 2 }),
    source: oneOf("call", "call", "call", "narrowed", "yeet", "ternary", "okOr", "mapErr"),
    within: oneOf("block", "block", "block", "block", "helper", "annotated helper", "nested block"),
    isOnLabel: fc.boolean(),
  });
}

const anyCase = fc
  .tuple(
    oneOf("Result", "Result", "Result", "Result", "ControlFlow", "Option", "Own"),
    oneOf(...styles),
  )
  .chain(([family, style]) =>
    fc.record({
      family: fc.constant(family),
      form: oneOf("inferred", ...forms[family]),
      operands: fc
        .shuffledSubarray(style, { minLength: 1, maxLength: 3 })
        .chain((pool) => fc.array(operandFrom(pool), { minLength: 1, maxLength: 4 }))
        .map((operands) => operands.map((operand, id) => ({ ...operand, id }))),
      lists: oneOf("nothing", "nothing", "nothing", "all", "all but one", "their bases"),
      parameter: oneOf("none", "none", "none", "none", "E", "E extends Error"),
      hasForeignOperand: fc.nat(19).map((roll) => roll === 0),
      isAsync: fc.boolean(),
      isFunction: fc.boolean(),
    }),
  );

/** Turns the combinations that cannot be written into ones that can. */
function writable(drawn: Case): Case {
  const { family, form } = drawn;
  const mustList = form === "stated" || form === "converted";
  const mayList = family !== "Option" && (form === "inferred" || form === "union");
  const lists =
    mustList && drawn.lists === "nothing" ? "all" : mustList || mayList ? drawn.lists : "nothing";
  const operands = drawn.operands.map((operand): Operand => {
    const isOnLabel = form === "labelled" && operand.isOnLabel;
    const isBare = isOnLabel || form === "collect";
    const within = isBare ? "block" : operand.within;
    // Elsewhere a literal widens, which the manual lists as a limit.
    const keepsLiterals =
      within === "block" && (form === "union" || (lists === "all" && form !== "converted"));
    const isMade = !["call", "narrowed"].includes(operand.source);
    const canBeMade = family === "Result" && (keepsLiterals || !isLiteral(operand.errors[0]!));
    const isStatement = operand.source === "yeet" || operand.source === "narrowed";
    const source = (isMade && !canBeMade) || (isBare && isStatement) ? "call" : operand.source;
    const errors = family === "Option" ? ["undefined"] : operand.errors.slice(0, isMade ? 1 : 2);
    return { ...operand, isOnLabel, within, source, errors };
  });
  const [first] = operands;
  const canBeGeneric =
    lists === "nothing" &&
    family !== "Option" &&
    first?.source === "call" &&
    first.within === "block";
  const isError = first?.errors.every((error) => reallyIs(error, "Error"));
  return {
    ...drawn,
    lists,
    operands,
    parameter: !canBeGeneric
      ? "none"
      : isError || drawn.parameter === "none"
        ? drawn.parameter
        : "E",
    hasForeignOperand: drawn.hasForeignOperand && form !== "labelled" && form !== "collect",
    isFunction: drawn.isFunction && form !== "collect",
  };
}

export function drawCases(seed: number, count: number): Case[] {
  return fc.sample(fc.noBias(anyCase), { seed, numRuns: count }).map(writable);
}

/** The same case, spelled in other ways that must not change its type. */
export function spellingsOf(drawn: Case): Record<string, Case> {
  return {
    drawn,
    reordered: { ...drawn, operands: drawn.operands.toReversed() },
    async: { ...drawn, isAsync: !drawn.isAsync },
    ...(drawn.form !== "collect" && { fn: { ...drawn, isFunction: !drawn.isFunction } }),
  };
}
