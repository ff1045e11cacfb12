// The breaks of types that docs/upgrading.md lists, each with its way round.
import { expect, test } from "vitest";
import { projectWithRefusals } from "../../test/support/refusals.js";

const program = `
import { Err, type FromPlain, Ok, type Plain, type PlainForm, type VariantOf } from "try-blocks";
import { errorEnum, labelled, resultFromPlain, toPlain, tryCatchAsync } from "try-blocks";
import { type Draft, type Post, type Saved, asDraft } from "./posts.js";

const Far = errorEnum("Far", { Url: (url: URL) => ({ url }), Text: (url: URL) => ({ url: url.href }) });
declare const url: URL;
// @ts-expect-error is not assignable
const asUrl: VariantOf<typeof Far> = resultFromPlain(toPlain(Err(Far.Url(url)))).unwrap().unwrapErr();
const asText: VariantOf<typeof Far> = resultFromPlain(toPlain(Err(Far.Text(url)))).unwrap().unwrapErr();

declare const draft: Plain<Draft>, key: keyof Plain<Draft>, textKey: keyof Plain<Draft> & string;
// @ts-expect-error is not assignable
const direct: Plain<Saved> = draft;
const post: Plain<Post> = draft;
const saved: Plain<Saved> = post;
// @ts-expect-error is not assignable
const anyKey: string = key;
const name: string = textKey;
// @ts-expect-error is not assignable
const byHand: FromPlain<Plain<Draft>> = { id: "a" };
const branded: FromPlain<Plain<Draft>> = asDraft({ id: "a" });

export const form: PlainForm = toPlain(Ok(asDraft({ id: "a" })));
export function apart<T>(part: Plain<Partial<T>>) {
  part satisfies {} | null | undefined | void;
  return part;
}

declare const load: () => number;
tryCatchAsync(load satisfies () => number);

// @ts-expect-error is not assignable
const wrongMock: ReturnType<typeof labelled> = Ok(1);
const mock: ReturnType<typeof labelled> = (function* () { return Ok(1); })();`;

const posts = `declare const brand: unique symbol;
  export type Post = { id: string };
  export type Draft = Post & { [brand]: "Draft" };
  export type Saved = Post & { [brand]: "Saved" };
  export declare function asDraft(post: Post): Draft;`;

test("each way round compiles, with declarations", async () => {
  const files = { "main.ts": program, "posts.ts": posts };
  const { check } = projectWithRefusals("upgrading", files, { declaration: true });
  expect(await check("7")).toEqual({ unmet: [], unexpected: [] });
});
