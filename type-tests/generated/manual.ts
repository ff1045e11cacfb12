// What the manual says of a case, worked out without the library.
import type { Case, Operand } from "./cases.js";
import { errorTypes, kindOf, reallyIs } from "./error-types.js";

/** "open" is where the compiler cannot tell whether one type extends another. */
export type Ruling = "accept" | "refuse" | "open";

/** Whether the compiler lets `narrow` be assigned to `wide`. */
export type Fits = (narrow: string, wide: string) => boolean;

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

function isSurelyApart(narrow: string, wide: string, fits: Fits): boolean {
  if (reallyIs(narrow, wide)) return false;
  if (!fits(narrow, wide)) return true;
  const isNobodysSubclass = kindOf(narrow) === "built-in" || kindOf(narrow) === "variant";
  if (kindOf(wide) === "built-in") return isNobodysSubclass;
  // A class that makes `name` read-only is no subtype of another, related or not.
  return (
    kindOf(wide) === "class" &&
    (isNobodysSubclass || (kindOf(narrow) === "class" && narrow !== "Titled"))
  );
}

function cover(wide: readonly string[], errors: readonly string[], fits: Fits): Ruling {
  if (errors.every((error) => wide.some((each) => reallyIs(error, each)))) return "accept";
  return errors.some((error) => wide.every((each) => isSurelyApart(error, each, fits)))
    ? "refuse"
    : "open";
}

function ruleOnInferred({ parameter }: Case, operands: Operand[], fits: Fits): Ruling {
  if (operands.length < 2) return "accept";
  if (parameter !== "none" && operands.some(({ id }) => id === 0))
    return parameter === "E" ? "refuse" : "open";
  const all = operands.flatMap(({ errors }) => errors);
  const rulings = operands.map(({ errors }) => cover(errors, all, fits));
  if (rulings.includes("accept") || all.every((error) => kindOf(error) === "variant"))
    return "accept";
  const joinsUnion =
    operands.some(({ errors }) => errors.length > 1) &&
    operands.some(({ errors }) => all.every((error) => errors.some((wide) => fits(error, wide))));
  return joinsUnion || rulings.includes("open") ? "open" : "refuse";
}

export function ruleOn(drawn: Case, fits: Fits): Ruling {
  if (drawn.hasForeignOperand) return "refuse";
  if (drawn.lists !== "nothing")
    return cover(
      listedBy(drawn),
      drawn.operands.flatMap(({ errors }) => errors),
      fits,
    );
  if (drawn.form !== "inferred" && drawn.form !== "labelled") return "accept";
  const rulings = sidesOf(drawn).map((operands) => ruleOnInferred(drawn, operands, fits));
  return (["refuse", "open"] as const).find((ruling) => rulings.includes(ruling)) ?? "accept";
}
