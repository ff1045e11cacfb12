import { expect, test } from "vitest";
import { olderVersions, versions } from "../../test/support/project.js";
import { acrossDeclarations } from "../support/declarations.js";

const library = `import { type Option, type PlainForm, type PlainFormError, type Result } from "try-blocks";
  import { controlFlowFromPlain, optionFromPlain, resultFromPlain, toPlain } from "try-blocks";
  import * as z from "zod";
  export const Point = z.object({ x: z.number() }).brand<"Point">();
  export const copyPoint = (point: Option<z.infer<typeof Point>>) => optionFromPlain(toPlain(point)).unwrap();
  import { matchTag, orThrow, partitionResults, tryCatchAsync } from "try-blocks";
  export const catchCount = tryCatchAsync<number>;
  export const open = <R extends Result<unknown, unknown> | Promise<Result<unknown, unknown>>>(result: R) => orThrow(result);
  export const split = <All extends Result<unknown, unknown>[]>(all: All) => partitionResults(all);
  export const pick = <E extends { tag: "A" } | { tag: "B" }>(error: E) => matchTag(error, { A: (a) => a, _: () => null });
  export const send = <T, E>(result: Result<T, E>) => toPlain(result);
  export const sendAny = <R extends Result<unknown, unknown>>(result: R) => toPlain(result);
  export const sendPage = <T>(page: Option<{ rows: T[]; first: Option<T> }>) => toPlain(page);
  export const receive = <Form>(form: Form) => resultFromPlain(form);
  export const others = <Form>(form: Form) => [optionFromPlain(form), controlFlowFromPlain(form)];
  export const copy = <T, E>(result: Result<T, E>) => resultFromPlain(toPlain(result)).unwrap();
  export const form = <R extends Result<unknown, unknown>>(result: R): PlainForm => toPlain(result);
  export const read = <Form>(form: Form): Result<Result<unknown, unknown>, PlainFormError> =>
    resultFromPlain(form);`;

const application = `import { expectTypeOf } from "expect-type";
  import type { FromPlain, Option, Plain, Result } from "try-blocks";
  import { Point, copy, copyPoint, receive, send, sendAny } from "./library.js";
  declare const point: Option<ReturnType<typeof Point.parse>>;
  export const sameBrand: typeof point = copyPoint(point);
  type Reply = Result<Option<number>, "low">;
  declare const reply: Reply;
  expectTypeOf(send(reply)).toEqualTypeOf<Plain<Reply>>();
  expectTypeOf(sendAny(reply)).toEqualTypeOf<Plain<Reply>>();
  expectTypeOf(receive(send(reply)).unwrap()).toEqualTypeOf<Reply>();
  expectTypeOf(copy(reply)).toEqualTypeOf<Reply>();
  expectTypeOf<FromPlain<Plain<Reply>>>().toEqualTypeOf<Reply>();`;

test.each(versions)(
  "a library exports generic functions over the plain form, under TypeScript %s",
  async (version) => {
    expect(await acrossDeclarations("plain", version, library, application)).toEqual([]);
  },
);

// TypeScript 7.1 prints this type with a name that is out of scope, which docs/limits.md says.
test.each(olderVersions)(
  "a library exports the plain form of a generic error class, under TypeScript %s",
  async (version) => {
    const sender = `import { type Result, toPlain } from "try-blocks";
      export class Invalid<T> extends Error { declare readonly input: T }
      export const send = <T>(result: Result<number, Invalid<T>>) => toPlain(result);`;
    const receiver = `import { expectTypeOf } from "expect-type";
      import { Ok } from "try-blocks";
      import { send } from "./library.js";
      const form = send<boolean>(Ok(1));
      if (form.$try === "err") expectTypeOf(form.value.value.input).toEqualTypeOf<boolean>();`;
    const errors = await acrossDeclarations("plain-error", version, sender, receiver, {
      skipLibCheck: false,
    });
    expect(errors).toEqual([]);
  },
);
