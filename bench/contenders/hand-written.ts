// The limit: early returns, on the same values as our blocks.
import { Err, Ok, type Result } from "try-blocks";
import { AppError, type Contender, type Entry, rules } from "../workloads.js";
import { type Step, first, need, read, second, third } from "./our-steps.js";

function steps(n: number): Step {
  const a = first(n);
  if (!a.ok) return a;
  const b = second(a.value);
  if (!b.ok) return b;
  const c = third(b.value);
  if (!c.ok) return c;
  return Ok(a.value + b.value + c.value);
}

async function asyncSteps(n: number): Promise<Step> {
  const a = await Promise.resolve(first(n));
  if (!a.ok) return a;
  const b = await Promise.resolve(second(a.value));
  if (!b.ok) return b;
  const c = await Promise.resolve(third(b.value));
  if (!c.ok) return c;
  return Ok(a.value + b.value + c.value);
}

function converts(n: number): Result<number, AppError> {
  const result = steps(n);
  return result.ok ? result : Err(new AppError(result.error));
}

function chain(n: number): Result<number, AppError> {
  const a = first(n);
  const b = a.ok ? second(a.value + 1) : a;
  const c = b.ok ? third(b.value) : b;
  return c.ok ? c : Err(new AppError(c.error));
}

async function asyncChain(n: number): Promise<Step> {
  const a = await Promise.resolve(first(n));
  const b = a.ok ? second(a.value + 1) : a;
  return b.ok ? third(b.value) : b;
}

function version(entry: Entry): Step<number[]> {
  const text = need(rules.text(entry["version"]));
  if (!text.ok) return text;
  const parts = text.value.split(".");
  const major = need(rules.count(parts[0]));
  if (!major.ok) return major;
  const minor = need(rules.count(parts[1]));
  return minor.ok ? Ok([major.value, minor.value]) : minor;
}

function integrity(entry: Entry): Step {
  const text = need(rules.text(entry["integrity"]));
  return text.ok ? need(rules.count(text.value.slice(3, 6))) : text;
}

function license(entry: Entry): Step<boolean> {
  const text = need(rules.text(entry["license"]));
  return text.ok ? Ok(text.value === "MIT") : text;
}

function flags(entry: Entry): Step<boolean[]> {
  const dev = need(rules.flag(entry["dev"]));
  if (!dev.ok) return dev;
  const optional = need(rules.flag(entry["optional"]));
  return optional.ok ? Ok([dev.value, optional.value]) : optional;
}

function ranges(group: unknown): Step {
  const list = need(rules.list(group));
  if (!list.ok) return list;
  let length = 0;
  for (const range of list.value) {
    const text = need(rules.text(range));
    if (!text.ok) return text;
    length += text.value.length;
  }
  return Ok(length);
}

function lockFile(entry: Entry): Step<unknown[]> {
  const a = version(entry);
  if (!a.ok) return a;
  const b = integrity(entry);
  if (!b.ok) return b;
  const c = license(entry);
  if (!c.ok) return c;
  const d = flags(entry);
  if (!d.ok) return d;
  const e = ranges(entry["dependencies"]);
  return e.ok ? Ok([a.value, b.value, c.value, d.value, e.value]) : e;
}

export const contender: Contender = {
  read,
  forms: { "early returns": { steps, asyncSteps, converts, chain, asyncChain, lockFile } },
};
