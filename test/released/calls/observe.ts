// Runs a call's code on one copy of the library, and writes down what a program could see of it.
import { types } from "node:util";
import { compileFunction } from "node:vm";
import type { Outcome } from "../verdict.js";
import { type Library, scopeFor } from "./scope.js";

const MAX_DEPTH = 8;

/** A value's class and own fields, without stacks, which name each copy's files. */
function show(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === MAX_DEPTH) return "…";
  // The library throws a TypeError at a misuse, and its advice may be reworded. No input is one.
  if (value instanceof TypeError) return "TypeError";
  if (types.isDate(value)) return `Date ${value.getTime()}`;
  if (types.isMap(value) || types.isSet(value))
    return `${value.constructor.name} ${show([...value], depth + 1)}`;
  if (Array.isArray(value)) return `[${value.map((item) => show(item, depth + 1)).join(", ")}]`;
  const fields = Object.getOwnPropertyNames(value)
    .filter((key) => key !== "stack")
    .toSorted()
    .map((key) => `${key}: ${show(Reflect.get(value, key), depth + 1)}`);
  return `${value.constructor?.name ?? "Bare"} { ${fields.join(", ")} }`;
}

export function observerOf(library: Library): (code: string) => Promise<Outcome> {
  let events: string[] = [];
  const scope = scopeFor(library, (...values) => {
    events.push(values.map((value) => show(value)).join(" "));
  });

  return async (code) => {
    const call = compileFunction(`"use strict"; return ${code};`, Object.keys(scope));
    events = [];
    let ending: string;
    try {
      const value: unknown = call(...Object.values(scope));
      const isLater = typeof Object(value).then === "function";
      if (isLater) events.push("returned a promise");
      ending = show(isLater ? await value : value);
    } catch (exception) {
      // A slip in a generator of calls would otherwise be the same on both copies, and pass.
      if (exception instanceof ReferenceError) throw exception;
      ending = `throws ${show(exception)}`;
    }
    // Callbacks that are still due belong to this call.
    await new Promise(setImmediate);
    return { events, ending };
  };
}
