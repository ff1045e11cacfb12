import type { Function as FunctionNode, Node } from "oxc-parser";
import type * as Message from "../../refusals/messages.js";
import type { NodeOf } from "../shared/syntax.js";
import {
  type Block,
  Bodies,
  blockOf,
  callAround,
  generatorAround,
  resultOf,
  statedOf,
} from "./blocks.js";
import type { StartOf } from "./names.js";
import { type Rule, defineRule } from "./rule.js";
import { operandOf } from "./try-types.js";
import type { Type, Types } from "./types.js";
import { reportUnexpected } from "./unexpected-errors.js";

/** The library's refusals that an operand is to blame for, by how they start. The first match counts. */
const REFUSALS = [
  {
    start: "Mixed error types, and" satisfies StartOf<Message.NotExpected>,
    about: "error",
    against: "expected",
    fix: "add it there, or map it",
  },
  {
    start: "Mixed error types" satisfies StartOf<Message.MixedErrors> &
      StartOf<Message.MixedOnLabel>,
    about: "error",
    against: "first",
    fix: "map it, or state a type that has both",
  },
  {
    start: "Mixed failure types" satisfies StartOf<Message.MixedPayloads>,
    about: "error",
    against: "first",
    fix: "map it",
  },
  {
    start: "This is a function" satisfies StartOf<Message.UncalledError>,
    about: "error",
    against: "stated",
    fix: "call it, or construct it with new",
  },
  {
    start: "No conversion for this error. Check" satisfies StartOf<Message.UnknownData>,
    about: "error",
    against: "stated",
    fix: "check its spelling, or add .from(guard, convert)",
  },
  {
    start: "No conversion for this error" satisfies StartOf<Message.MissingConversion>,
    about: "error",
    against: "stated",
    fix: "add .from(source, convert)",
  },
  {
    start: "Not the stated failure type" satisfies StartOf<Message.NeverConverted>,
    about: "error",
    against: "stated",
    fix: "map it",
  },
  {
    start: "Mixed families. Convert the values" satisfies StartOf<Message.MixedWithOthers>,
    about: "family",
    against: "first",
    fix: "convert one, as .continueOk() does for a ControlFlow",
  },
  {
    start: "Mixed families" satisfies StartOf<Message.MixedFamilies>,
    about: "family",
    against: "first",
    fix: "convert it with .okOr(error) or .toOption()",
  },
  {
    start: "Other family. Add" satisfies StartOf<Message.OnlyFromResidual>,
    about: "family",
    against: "own",
    fix: "add .fromResidual(family, convert)",
  },
  {
    start: "Other family" satisfies StartOf<Message.MissingFromResidual>,
    about: "family",
    against: "own",
    fix: "convert it, or add .fromResidual(family, convert)",
  },
  {
    start: "This block does not accept" satisfies StartOf<Message.ForeignFamily>,
    about: "family",
    against: "own",
    fix: "convert it",
  },
  {
    start: "This family has its own" satisfies StartOf<Message.FamilyNotNamed>,
    about: "family",
    against: "own",
    fix: "use tryBlockIn(family)",
  },
] as const;

type Refusal = (typeof REFUSALS)[number];

interface Suspect {
  readonly node: Node;
  /** Those of its error types, or families, that the verdict names. */
  readonly names: readonly string[];
}

export const locateMismatch: Rule = defineRule(
  "Puts a refused block's error on the yield* that causes it",
  (context, types) => {
    const bodies = new Bodies();
    const byBody = new Map<FunctionNode, NodeOf<"YieldExpression">[]>();

    function locate(block: Block, yields: readonly NodeOf<"YieldExpression">[]): void {
      const verdict = verdictOn(types, block);
      if (!verdict) return;
      const { refusal, found } = verdict;
      const suspects = yields
        .flatMap((node) =>
          node.delegate && node.argument
            ? { node, names: namesOf(types, block, node.argument, refusal, found) }
            : [],
        )
        .filter(({ names }) => names.length > 0);
      const [first]: Suspect[] = suspects;
      const verb = refusal.about === "error" ? "fails with" : "is in the family";
      for (const { node, names } of suspects) {
        const odd =
          refusal.against === "first"
            ? names.filter((name) => !first?.names.includes(name))
            : names;
        if (odd.length === 0) continue;
        const other =
          refusal.against === "first"
            ? `an earlier one ${verb} ${first?.names.join(" | ")}`
            : conflictOf(types, block, refusal);
        context.report({
          node,
          message: `This operand ${verb} ${odd.join(" | ")}, but ${other}: ${refusal.fix}.`,
        });
      }
    }

    /** Only a refused block has `any` in its type, so most files are never checked in full. */
    function locateAll(): void {
      const calls = [...byBody].flatMap(([body, yields]) => {
        const call = bodies.callOf(body);
        return call ? { call, body, yields } : [];
      });
      const texts = types.compiler.askAll(
        "typeToString",
        calls.map(({ call }) => [types.at(call)]),
      );
      for (const { call, body, yields } of calls.filter((_, index) =>
        /\bany\b|\.\.\./.test(texts[index] ?? ""),
      )) {
        const block = blockOf(types, call, body);
        if (block) locate(block, yields);
      }
      for (const { call, yields } of calls) reportUnexpected(context, types, call, yields);
    }

    return {
      CallExpression: bodies.visit,
      YieldExpression(node) {
        const body = generatorAround(node);
        if (!body) return;
        const yields = byBody.get(body) ?? [];
        byBody.set(body, yields);
        const call = yields.push(node) === 1 && callAround(body);
        if (call) types.want(call);
      },
      Program: () => types.atEnd(locateAll),
    };
  },
);

/** The compiler's error on the block, which holds the library's sentence and the types that it found. */
function verdictOn(
  types: Types,
  { call, value }: Block,
): { refusal: Refusal; found: string } | undefined {
  if (!value.outputs.some((output) => types.text(output) === "any")) return undefined;
  for (const text of types.compiler.errorsAt(call)) {
    const refusal = REFUSALS.find((each) => text.includes(`"${each.start}`));
    if (refusal) return { refusal, found: /\{ found: (.*); \}/.exec(text)?.[1] ?? "..." };
  }
  return undefined;
}

function namesOf(
  types: Types,
  { isLabelled }: Block,
  operand: Node,
  { about }: Refusal,
  found: string,
): string[] {
  const value = operandOf(types, types.at(operand))?.value;
  const failures =
    value?.failures.filter((failure) => Boolean(failure.isLabelled) === isLabelled) ?? [];
  if (about === "error")
    return [...new Set(failures.flatMap(({ payload }) => namesOfType(types, payload, found)))];
  const families =
    value && "family" in value && !isLabelled
      ? [value.family]
      : failures.map(({ family }) => family);
  return [...new Set(families)].filter((family) => isNamed(found, `"${family}"`));
}

/** The verdict may name a union by its alias or by its members, and a literal by what it widens to. */
function namesOfType(types: Types, type: Type | undefined, found: string): string[] {
  const members = types.members(type);
  if (members.length > 1 && !types.text(type).includes(" | ") && isNamed(found, types.text(type)))
    return [types.text(type)];
  return members.flatMap(
    (member) =>
      [member, types.checker.getBaseTypeOfLiteralType(member)]
        .map((each) => types.text(each))
        .find((name) => isNamed(found, name)) ?? [],
  );
}

function isNamed(found: string, name: string): boolean {
  return found.includes("...") || ` | ${found} | `.includes(` | ${name} | `);
}

function conflictOf(types: Types, block: Block, { against }: Refusal): string {
  if (against === "own") return `the block is in the family ${block.value.family}`;
  const expected = types.expectedAt(block.call);
  const target =
    against === "expected" ? expected && resultOf(types, expected)?.value : statedOf(types, block);
  const errors = target?.failures.map(({ payload }) => types.text(payload)).join(" | ");
  return errors
    ? `the ${against} error type is ${errors}`
    : `the ${against} error type does not have it`;
}
