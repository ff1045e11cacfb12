// The error types that programs are drawn from, and what is really true of each.

export type Kind = "class" | "built-in" | "interface" | "variant" | "data";

export interface ErrorType {
  readonly kind: Kind;
  /** An expression that makes one. */
  readonly value: string;
  /** The types that it really is, besides its own. */
  readonly bases: readonly string[];
  readonly declaration?: string;
}

function userClass(name: string, body: string, ...bases: string[]): ErrorType {
  const heritage = bases[0] ? `extends ${bases[0]}` : "";
  const declaration = `class ${name} ${heritage} { ${body} }`;
  return { kind: "class", value: `new ${name}()`, bases, declaration };
}

function builtIn(name: string, ...bases: string[]): ErrorType {
  return { kind: "built-in", value: `new ${name}()`, bases };
}

function data(value: string, declaration?: string, ...bases: string[]): ErrorType {
  return { kind: "data", value, bases, ...(declaration && { declaration }) };
}

function variant(tag: string): ErrorType {
  const declaration = `type Door${tag} = ReturnType<typeof Door.${tag}>;`;
  return { kind: "variant", value: `Door.${tag}()`, bases: ["Error"], declaration };
}

export const errorTypes: Record<string, ErrorType> = {
  Io: userClass("Io", 'readonly kind = "io";', "Error"),
  Parse: userClass("Parse", 'readonly kind = "parse";', "Error"),
  Private: userClass("Private", "private secret = 1;", "Error"),
  NoError: userClass("NoError", 'readonly _tag = "NoError";'),
  Auth: userClass("Auth", "", "Error"),
  Gone: userClass("Gone", "", "Error"),
  Hinted: userClass("Hinted", "declare hint?: string;", "Error"),
  Titled: userClass("Titled", 'override readonly name = "Titled";', "Error"),
  App: userClass("App", "code = 1;", "Error"),
  Down: userClass("Down", "", "App", "Error"),
  Busy: userClass("Busy", "", "App", "Error"),
  Quota: userClass("Quota", "limit = 1;", "App", "Error"),
  Error: builtIn("Error"),
  TypeError: builtIn("TypeError", "Error"),
  SyntaxError: builtIn("SyntaxError", "Error"),
  Invalid: {
    kind: "interface",
    value: 'Object.assign(new Error(), { issues: ["a"] }) as Invalid',
    bases: ["Error"],
    declaration: "interface Invalid extends Error { issues: string[] }",
  },
  DoorLocked: variant("Locked"),
  DoorJammed: variant("Jammed"),
  Missing: data(
    '{ type: "Missing", id: text() }',
    'type Missing = { type: "Missing"; id: string };',
  ),
  Late: data('{ type: "Late" }', 'type Late = { type: "Late" };'),
  Api: data(
    "{ status: text().length, detail: text() }",
    "interface Api { status: number; detail: string }",
  ),
  '"low"': data('"low"', undefined, "string"),
  '"high"': data('"high"', undefined, "string"),
  string: data("text()"),
  null: data("null"),
};

export const names = Object.keys(errorTypes);

/** An application tends to keep to one style of error, and the hard cases lie within a style. */
export const styles: string[][] = [
  ["Io", "Parse", "Private", "NoError", "Error"],
  ["Auth", "Gone", "Hinted", "Titled", "Io"],
  ["App", "Down", "Busy", "Quota", "Auth"],
  ["Error", "TypeError", "SyntaxError", "Auth", "Invalid", "Io"],
  ["DoorLocked", "DoorJammed", "Auth", "Invalid", "Error"],
  ["Missing", "Late", "Api", '"low"', '"high"', "string", "null"],
  names,
];

export const kindOf = (name: string) => errorTypes[name]?.kind;

export const reallyIs = (narrow: string, wide: string) =>
  narrow === wide || (errorTypes[narrow]?.bases.includes(wide) ?? false);

/** Whether its value is a literal, which widens unless a type is expected of it. */
export const isLiteral = (name: string) => /^["{]/.test(errorTypes[name]!.value);
