import type { ControlFlow, Option, Result } from "try-blocks";

export class IoError extends Error {
  readonly kind = "io" as const;
}
export class ParseError extends Error {
  readonly kind = "parse" as const;
}
export class AppError extends Error {
  readonly kind = "app" as const;
}
export class TimeoutError extends IoError {
  readonly seconds = 1;
}

/** Classes that the compiler cannot tell apart by shape. */
export class TwinA extends Error {}
export class TwinB extends Error {}
export class TwinChild extends TwinA {}
/** Has `TwinA`'s shape and more, without extending it. */
export class Lookalike extends Error {
  readonly detail = 1;
}

export interface Config {
  port: number;
}

export declare function failsWith<E>(): Result<number, E>;
export declare const io: Result<string, IoError>;
export declare const parsed: Result<number, ParseError>;
export declare const config: Result<Config, IoError>;
export declare const maybe: Option<number>;
export declare const flow: ControlFlow<string, number>;
export declare function later<T>(value: T): Promise<T>;
export declare function toApp(cause: unknown): AppError;

export type Tagged =
  | { type: "NotFound"; id: string }
  | { type: "Denied" }
  | { type: "Invalid"; fields: string[] };
export type Level = "low" | "high";
export declare const tagged: Result<number, Tagged>;
export declare const level: Result<number, Level>;
