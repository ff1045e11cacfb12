// What a type says about failure. A Try value is known by its `branch()`, so users' types count too.
import type { BuiltInName } from "../../families/built-in.js";
import type { Export, Member, RecordKey } from "./names.js";
import type { Type, Types } from "./types.js";

/** One way in which a value can fail. */
export interface Failure {
  readonly family: string;
  readonly payload: Type | undefined;
  /** Whether it was given to a label, and so does not leave the enclosing block. */
  readonly isLabelled?: boolean;
}

export interface TryValue {
  readonly family: string;
  /** Those that can happen: a payload of `never` is left out. */
  readonly failures: readonly Failure[];
  readonly outputs: readonly Type[];
}

/** A success alone has no residual to name its family. */
const SUCCESS_METHODS = {
  isOk: "Result",
  isSome: "Option",
  isContinue: "ControlFlow",
} satisfies Partial<Record<Member, BuiltInName>>;

/** Asks once for each type. */
function cached<Answer>(
  ask: (types: Types, type: Type) => Answer,
): (types: Types, type: Type) => Answer {
  const answers = new WeakMap<Type, Answer>();
  return (types, type) => {
    if (!answers.has(type)) answers.set(type, ask(types, type));
    // Safe: it has just been set.
    return answers.get(type) as Answer;
  };
}

const variantOf = cached((types, variant): TryValue | undefined => {
  const flows = types.members(types.returnOf(types.property(variant, "branch" satisfies Member)));
  const sides = flows.map((flow) => ({
    ok: types.text(types.property(flow, "ok" satisfies Member)),
    value: types.property(flow, "value" satisfies Member),
  }));
  const outputs = sides.flatMap(({ ok, value }) => (ok === "true" && value ? value : []));
  const failures = sides.flatMap(({ ok, value }) =>
    ok === "false" ? types.shapes(value).flatMap((residual) => failureOf(types, residual)) : [],
  );
  const family =
    failures[0]?.family ??
    (outputs.length > 0
      ? Object.entries(SUCCESS_METHODS).find(([method]) => types.property(variant, method))?.[1]
      : undefined);
  if (family === undefined) return undefined;
  return {
    family,
    failures: failures.filter(({ payload }) => !types.isNever(payload)),
    outputs: outputs.filter((output) => !types.isNever(output)),
  };
});

function failureOf(types: Types, residual: Type): Failure[] {
  const [family] = types.shapes(types.property(residual, "family" satisfies Member));
  const name = types.property(family, "name");
  return name
    ? [
        {
          family: types.text(name).replaceAll('"', ""),
          payload: types.property(residual, "payload" satisfies Member),
        },
      ]
    : [];
}

/** The Try values among the members of a type, as one. `isWhole` says that it has no other member. */
export const tryValueOf = cached(
  (types, type): (TryValue & { readonly isWhole: boolean }) | undefined => {
    const shapes = types.shapes(type);
    const variants = shapes.flatMap((shape) => variantOf(types, shape) ?? []);
    const [first] = variants;
    return (
      first && {
        family: first.family,
        failures: variants.flatMap(({ failures }) => failures),
        outputs: variants.flatMap(({ outputs }) => outputs),
        isWhole: variants.length === shapes.length,
      }
    );
  },
);

/** A generator that is meant for `yield*` in a block: a helper, a label or a labelled block. */
export interface Helper {
  readonly isAsync: boolean;
  readonly failures: readonly Failure[];
  readonly output: Type | undefined;
}

const helperOf = cached((types, shape): Helper | undefined => {
  const name = types.nameOf(shape);
  if (name !== "Generator" && name !== "AsyncGenerator") return undefined;
  const [yielded, output] = types.argumentsOf(shape);
  const failures = failuresIn(types, yielded);
  const isOurs =
    failures.length > 0 || (types.isNever(yielded) && output && tryValueOf(types, output));
  return isOurs ? { isAsync: name === "AsyncGenerator", failures, output } : undefined;
});

/** Reads the records of src/traits/yields.ts. */
export function failuresIn(types: Types, yielded: Type | undefined): Failure[] {
  return types.members(yielded).flatMap((record): Failure[] => {
    if (types.property(record, "try-blocks.yields" satisfies RecordKey))
      return failureOf(types, record);
    const literal = types.property(record, "try-blocks.literal" satisfies RecordKey);
    if (literal) return [{ family: "Result", payload: literal }];
    if (!types.property(record, "try-blocks.label" satisfies RecordKey)) return [];
    const operand = types.property(record, "yielded" satisfies RecordKey);
    const given = failuresIn(types, operand);
    return (given.length > 0 ? given : [{ family: "", payload: operand }]).map((failure) => ({
      ...failure,
      isLabelled: true,
    }));
  });
}

/** Something that `yield*` can open, and what must go before it. */
export type Operand =
  | { readonly kind: "value" | "promise" | "chain"; readonly value: TryValue }
  | { readonly kind: "helper"; readonly value: Helper };

export const operandOf = cached((types, type): Operand | undefined => {
  const value = tryValueOf(types, type);
  if (value) return { kind: "value", value };
  for (const shape of types.shapes(type)) {
    const helper = helperOf(types, shape);
    if (helper) return { kind: "helper", value: helper };
    const awaited = awaitedOf(types, shape);
    const settled = awaited && tryValueOf(types, awaited);
    if (settled)
      return {
        kind: types.nameOf(shape) === ("AsyncResult" satisfies Export) ? "chain" : "promise",
        value: settled,
      };
  }
  return undefined;
});

const awaitedOf = cached(
  (types, shape) => types.property(shape, "then") && types.checker.getAwaitedType(shape),
);

/** The failures of the items of an array, or of a promise of one, settled or not. */
export function failuresOfItems(types: Types, type: Type, depth = 0): Failure[] {
  // The limit ends a recursive type.
  if (depth > 3) return [];
  return types.shapes(type).flatMap((shape) => {
    const inner =
      types.nameOf(shape) === "PromiseFulfilledResult"
        ? types.argumentsOf(shape)
        : [awaitedOf(types, shape) ?? [], types.itemsOf(shape)].flat();
    return inner.flatMap(
      (item) => operandOf(types, item)?.value.failures ?? failuresOfItems(types, item, depth + 1),
    );
  });
}

/** Each error with which these failures end the enclosing `Result` block. */
export function errorsOf(types: Types, failures: readonly Failure[] = []): Type[] {
  const own = failures.filter(({ family, isLabelled }) => family === "Result" && !isLabelled);
  return [...new Set(own.flatMap(({ payload }) => types.members(payload)))];
}
