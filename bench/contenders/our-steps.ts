// What the hand-written code and the blocks share, so that only the control flow differs.
import { Err, Ok, type Result } from "try-blocks";
import { type StepError, stepError } from "../workloads.js";
import { stepsWith } from "./steps.js";

export type Step<T = number> = Result<T, StepError>;

export const { first, second, third } = stepsWith<Step>(Ok, Err);

export function need<T>(value: T | undefined): Step<T> {
  return value === undefined ? Err(stepError) : Ok(value);
}

export function read(result: Result<unknown, unknown>): [boolean, unknown] {
  return [result.ok, result.ok ? result.value : result.error];
}
