// The module that every generated program imports.
import { errorTypes, names } from "./error-types.js";

const declarations = Object.values(errorTypes).flatMap(({ declaration }) => declaration ?? []);

export const exportedNames = [
  ...declarations.map((text) => text.split(" ")[1]!),
  ..."Door Own Target errorsOf fitting isFailing keyOf outputOf rowOf step text".split(" "),
];

export const prelude = `
import * as library from "try-blocks";
import { Break, Continue, Err, Family, None, Ok, Some, errorEnum, tryIterator } from "try-blocks";

export const Door = errorEnum("Door", { Locked: {}, Jammed: {} });
export const text = (): string => "text";
${declarations.map((text) => `export ${text}`).join("\n")}
export class Target extends Error { readonly kind = "target"; }

export class Own<T, E> {
  constructor(readonly flow: library.ControlFlow<library.Residual<OwnFamily, E>, T>) {}
  get ok(): boolean { return this.flow.ok; }
  get family(): OwnFamily { return ownFamily; }
  branch(): library.ControlFlow<library.Residual<OwnFamily, E>, T> { return this.flow; }
  [Symbol.iterator](): library.TryIterator<T, OwnFamily, E> { return tryIterator(this.flow); }
  static get family(): OwnFamily { return ownFamily; }
}
export class OwnFamily extends Family {
  readonly name = "Own";
  declare readonly type: Own<this["output"], this["payload"]>;
  fromOutput<T>(output: T): Own<T, never> { return new Own<T, never>(Continue(output)); }
  fromResidual<E>(residual: library.Residual<OwnFamily, E>): Own<never, E> { return new Own<never, E>(Break(residual)); }
}
const ownFamily = new OwnFamily();

/** The test sets which operand fails, and with which error. */
export const plan = { id: -1, error: "" };
export const isFailing = (id: number) => plan.id === id;
const makers: Record<string, () => unknown> = {
  undefined: () => undefined,
  Target: () => new Target(),
  ${names.map((name) => `${JSON.stringify(name)}: () => (${errorTypes[name]!.value})`).join(",\n")}
};
const fingerprint = (error: unknown) => (error?.constructor.name ?? "") + JSON.stringify(error);
export const keyOf = (error: unknown) =>
  Object.keys(makers).find((name) => fingerprint(makers[name]!()) === fingerprint(error));

export function step(family: string, id: number): any {
  if (!isFailing(id)) return family === "Own" ? ownFamily.fromOutput(1) : Some(1);
  const payload = makers[plan.error]!();
  if (family === "Own") return ownFamily.fromResidual({ family: ownFamily, payload });
  return family === "Option" ? None : family === "Result" ? Err(payload) : Break(payload);
}

// Probes, whose types the test reads from the emitted declarations.
type Value<Program> = Program extends () => infer Returned ? Awaited<Returned> : never;
type ErrorOf<Program> = library.ResidualOf<Value<Program>>["payload" & keyof library.ResidualOf<Value<Program>>];
type Each<Type> = Type extends unknown ? [Type] : never;
interface ByName { undefined: undefined; ${names.map((name) => `${JSON.stringify(name)}: ${name}`).join("; ")} }
export const errorsOf = <Program,>(_: Program): Each<ErrorOf<Program>> => null!;
export const fitting = <Program,>(_: Program): Each<
  { [Name in keyof ByName]: [ByName[Name]] extends [ErrorOf<Program>] ? Name : never }[keyof ByName]
> => null!;
export const outputOf = <Program,>(_: Program): [library.OutputOf<Value<Program>>] => null!;
export const rowOf = <Program,>(_: Program): (() => Row<library.OutputOf<Value<Program>>>) => null!;
type Row<Output> = Output["row" & keyof Output];
`;
