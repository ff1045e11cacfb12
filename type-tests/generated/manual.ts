// What the manual says of a case, worked out without the library.
import type { Case, Operand } from "./cases.js";
import { errorTypes, kindOf, reallyIs } from "./error-types.js";

/** "open" is where the compiler cannot tell whether one type extends another. */
export type Ruling = "accept" | "refuse" | "open";

/** Whether the compiler lets `narrow` be assigned to `wide`. */
export type IsAssignable = (narrow: string, wide: string) => boolean;

/** The operands of the block, and those of its label. */
export function sidesOf({ form, operands }: Case): Operand[][] {
  const own = operands.filter(({ isOnLabel }) => !isOnLabel);
  return form === "labelled" ? [own, operands.filter(({ isOnLabel }) => isOnLabel)] : [own];
}

/** The errors that the program states or expects. */
export function listedBy({ lists, operands }: Case): string[] {
  const inOrder = operands.toSorted((left, right) => left.id - right.id);
  const all = [...new Set(inOrder.flatMap(({ errors }) => errors))];
  if (lists === "all but one") return all.length > 1 ? all.slice(0, -1) : all;
  if (lists === "their bases")
    return [...new Set(all.map((name) => errorTypes[name]?.bases[0] ?? name))];
  return lists === "all" ? all : [];
}

function isSurelyApart(narrow: string, wide: string, isAssignable: IsAssignable): boolean {
  if (reallyIs(narrow, wide)) return false;
  if (!isAssignable(narrow, wide)) return true;
  const isNobodysSubclass = kindOf(narrow) === "built-in" || kindOf(narrow) === "variant";
  if (kindOf(wide) === "built-in") return isNobodysSubclass;
  // A class that makes `name` read-only is no subtype of another, related or not.
  return (
    kindOf(wide) === "class" &&
    (isNobodysSubclass || (kindOf(narrow) === "class" && narrow !== "Titled"))
  );
}

function cover(
  wide: readonly string[],
  errors: readonly string[],
  isAssignable: IsAssignable,
): Ruling {
  if (errors.every((error) => wide.some((each) => reallyIs(error, each)))) return "accept";
  return errors.some((error) => wide.every((each) => isSurelyApart(error, each, isAssignable)))
    ? "refuse"
    : "open";
}

function ruleOnInferred(
  { parameter }: Case,
  operands: Operand[],
  isAssignable: IsAssignable,
): Ruling {
  if (operands.length < 2) return "accept";
  if (parameter !== "none" && operands.some(({ id }) => id === 0))
    return parameter === "E" ? "refuse" : "open";
  const all = operands.flatMap(({ errors }) => errors);
  const rulings = operands.map(({ errors }) => cover(errors, all, isAssignable));
  if (rulings.includes("accept") || all.every((error) => kindOf(error) === "variant"))
    return "accept";
  const joinsUnion =
    operands.some(({ errors }) => errors.length > 1) &&
    operands.some(({ errors }) =>
      all.every((error) => errors.some((wide) => isAssignable(error, wide))),
    );
  return joinsUnion || rulings.includes("open") ? "open" : "refuse";
}

function ruleOnListed(drawn: Case, isAssignable: IsAssignable): Ruling {
  const [listed, errors] = [listedBy(drawn), drawn.operands.flatMap((each) => each.errors)];
  const ruling = cover(listed, errors, isAssignable);
  // An expected type that the errors cover may be only a neighbour's, so shapes decide.
  const mayBeNeighbours =
    (drawn.form === "inferred" || drawn.form === "union") &&
    cover(errors, listed, isAssignable) === "accept" &&
    errors.every((error) => listed.some((wide) => isAssignable(error, wide)));
  return ruling === "refuse" && mayBeNeighbours ? "open" : ruling;
}

export function ruleOn(drawn: Case, isAssignable: IsAssignable): Ruling {
  if (drawn.hasForeignOperand) return "refuse";
  if (drawn.lists !== "nothing") return ruleOnListed(drawn, isAssignable);
  if (drawn.form !== "inferred" && drawn.form !== "labelled") return "accept";
  const rulings = sidesOf(drawn).map((operands) => ruleOnInferred(drawn, operands, isAssignable));
  return (["refuse", "open"] as const).find((ruling) => rulings.includes(ruling)) ?? "accept";
}
