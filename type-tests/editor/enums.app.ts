// An enum inside another, and what its hovers show.
import { Err, Ok, type Result, type VariantOf, errorEnum, matchTag } from "try-blocks";

const ParseError = errorEnum("ParseError", {
  BadChar: (at: number, char: string) => ({ at, char }),
  Expected: (at: number, wanted: string) => ({ at, wanted }),
  Eof: () => ({}),
});
const AppError = errorEnum("AppError", {
  Parse: { from: ParseError },
  Io: { from: RangeError },
  Busy: () => ({}),
  Exit: (code: number) => ({ code }),
});
export type AppError = VariantOf<typeof AppError>;
export type Tags = AppError["tag"];
declare const run: Result<number, AppError>;

export const rest = run.orElse((error) => (error.tag === "Io" ? Ok(0) : Err(error)));
export const one = ParseError.BadChar(0, "$");
export const handled = run.mapErr((error) =>
  matchTag(error, { Exit: (exit) => exit, _: () => null }),
);
