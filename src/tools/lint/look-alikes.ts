// Whether an error really is one of the types that it is assignable to, by what it is declared to extend.
import { type Call, runnerOf } from "./blocks.js";
import type { Type, Types } from "./types.js";

/** Plain `Error` is not among them, because every error is one. */
const BUILT_IN_ERROR = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** A type that takes errors. A source, and a target that was passed, test them at run time. */
export interface Taker {
  readonly type: Type;
  readonly isTested: boolean;
}

/** `type`, and all that it is declared to extend, or to implement too. */
function lineageOf(types: Types, type: Type, implementsCounts: boolean): Type[] {
  const { compiler } = types;
  const isClass = implementsCounts && compiler.isClass(type);
  const parts = compiler.intersectionMembers(type) ?? [
    ...compiler.baseTypes(type),
    ...(isClass ? compiler.heritageOf(type) : []),
  ];
  return [type, ...[...new Set(parts)].flatMap((part) => lineageOf(types, part, implementsCounts))];
}

/** Whether `type` is `Error` or is declared to extend it, as every variant is. */
export function isError(types: Types, type: Type): boolean {
  const shapes = types.shapes(type);
  const extendsError = (shape: Type): boolean =>
    lineageOf(types, shape, false).some((base) => base.getSymbol()?.name === "Error");
  return shapes.length > 0 && shapes.every(extendsError);
}

/** The fields that an interface adds to `Error`, if they are all optional, as those of Node's `ErrnoException` are. */
function optionalFieldsOf(types: Types, type: Type): string[] | undefined {
  if (types.compiler.intersectionMembers(type)) return undefined;
  const error = lineageOf(types, type, false)
    .slice(1)
    .find((base) => base.getSymbol()?.name === "Error");
  if (!error || !types.checker.isTypeAssignableTo(error, type)) return undefined;
  return types.checker
    .getPropertiesOfType(type)
    .map(({ name }) => name)
    .filter((name) => !types.property(error, name));
}

function reallyIs(types: Types, error: Type, { type, isTested }: Taker): boolean {
  const isNominal =
    types.compiler.isClass(type) || BUILT_IN_ERROR.test(type.getSymbol()?.name ?? "");
  const fields = isNominal ? [] : isTested ? optionalFieldsOf(types, type) : undefined;
  // Any other type goes by shape, as a guard for it does.
  if (!fields) return true;
  return types
    .shapes(error)
    .every(
      (shape) =>
        fields.some((name) => types.property(shape, name)) ||
        lineageOf(types, shape, !isTested).some((base) => base.getSymbol() === type.getSymbol()),
    );
}

/** Whether the runner of `call` has a conversion that matches `error` at run time. */
export function isConverted(types: Types, call: Call, error: Type): boolean {
  const runner = types.at(runnerOf(call));
  const [, sources] = types.nameOf(runner) === "TryRunner" ? types.argumentsOf(runner) : [];
  const matches = (shape: Type, type: Type): boolean =>
    types.checker.isTypeAssignableTo(shape, type) &&
    reallyIs(types, shape, { type, isTested: true });
  return types
    .shapes(error)
    .every((shape) => types.members(sources).some((source) => matches(shape, source)));
}

/** The type that `error` merely looks like, if no other takes it. */
export function lookAlikeOf(types: Types, error: Type, takers: readonly Taker[]): Type | undefined {
  if (takers.some(({ type }) => type === error)) return undefined;
  const fitting = takers.filter(({ type }) => types.checker.isTypeAssignableTo(error, type));
  const isTaken = fitting.some((taker) => reallyIs(types, error, taker));
  return isTaken || types.text(error) === "any" ? undefined : fitting[0]?.type;
}
