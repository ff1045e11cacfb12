// An enum that one package declares and another uses is known only by its emitted declarations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, createProject, versions } from "../../test/support/project.js";
import { projectWithRefusals } from "../../test/support/refusals.js";

const library = `import { type VariantOf, errorEnum } from "try-blocks";
  export const Lone = errorEnum("Lone", { Locked: {} });
  export const DoorError = errorEnum("DoorError", { Locked: {}, Far: { from: RangeError }, Key: { message: (n: number) => "" } });
  export const ApiError = errorEnum("ApiError", { Gone: (id: string, cause?: Error) => ({ id, cause }), Far: { from: RangeError } });
  export const Inline = errorEnum("Inline", { Shut: { message: "shut" }, Odd: { from: (error: unknown): error is number => true } });
  export const gone = ApiError.Gone, made = gone("7");
  export const toLog = (error: VariantOf<typeof ApiError>) => ({ ...error, message: error.message });
  export type DoorError = VariantOf<typeof DoorError>;`;

const application = `import { expectTypeOf } from "expect-type";
  import { type _, Err, type ErrorVariant, type Result, tryBlock, tryBlockAs } from "try-blocks";
  import { ApiError, DoorError, Inline, Lone, gone, made, toLog } from "./library.js";
  expectTypeOf(toLog(made).tag).toEqualTypeOf<"Gone" | "Far">();
  expectTypeOf(ApiError.Gone).parameters.toEqualTypeOf<[id: string, cause?: Error | undefined]>();
  expectTypeOf([ApiError.Gone("7").id, gone("7").id, made.id] as const).toEqualTypeOf<readonly [string, string, string]>();
  expectTypeOf(Lone.Locked).parameters.toEqualTypeOf<[cause?: unknown]>();
  expectTypeOf(DoorError.Key).parameters.toEqualTypeOf<[cause: number]>();
  expectTypeOf(tryBlock(function* () {
    yield* Err(DoorError.Locked()); yield* Err(DoorError.Key(1)); yield* Err(DoorError.Far(new RangeError()));
  })).toEqualTypeOf<Result<void, DoorError>>();
  expectTypeOf(Inline.Shut()).toEqualTypeOf<ErrorVariant<"Inline", "Shut", unknown, never>>();
  expectTypeOf(Inline.Odd(1)).toEqualTypeOf<ErrorVariant<"Inline", "Odd", number, number>>();
  const tryDoor = tryBlockAs<Result<_, DoorError>>(DoorError);
  tryDoor(function* () { yield* Err(new RangeError()); });
  // @ts-expect-error No conversion for this error
  tryDoor(function* () { yield* Err(7); });`;

test.each(versions)(
  "an enum keeps its types in the declarations of TypeScript %s",
  async (version) => {
    const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    const folder = createProject("enum-library", { "library.ts": library }, emitting);
    expect(await compile(version, folder)).toEqual([]);
    const { check } = projectWithRefusals("enum-application", {
      "library.d.ts": readFileSync(join(folder, "library.d.ts"), "utf8"),
      "main.ts": application,
    });
    expect(await check(version)).toEqual({ unmet: [], unexpected: [] });
  },
);
