// One real build of Next.js, with Turbopack and the loader.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { packed } from "../package/packed.js";
import { pinned } from "../package/pinned.js";
import { examplesIn, readPage } from "../support/pages.js";
import { output, writeFiles } from "../support/project.js";

const { tarball, install } = packed();

const component = `import { Ok, tryBlock } from "try-blocks";
  import { tryApp } from "./runner";
  const run = (n: number) => [tryBlock(function* () { return <b>{yield* Ok(n)}</b>; }), tryApp(function* () { return n + (yield* Ok(1)); })] as const;
  export default function Component() {
    const [element, sum] = run(1);
    return <p>{element.unwrap()}{["sum", sum.unwrap(), /function\\*\\(\\)/.test(String(run))].join()}</p>;
  }`;

let folder = "";
beforeAll(async () => {
  folder = await install(
    "next",
    tarball,
    ...pinned(
      "next",
      "react",
      "react-dom",
      "@types/react",
      "@types/node",
      "typescript-5.9",
      "oxc-parser",
      "oxc-walker",
      "magic-string",
    ),
  );
});

test("server and client components are compiled", async () => {
  writeFiles(folder, {
    "next.config.js": `export default {
      turbopack: { rules: { "*.{js,jsx,ts,tsx}": { condition: { not: "foreign" }, loaders: [{ loader: "try-blocks/loader", options: { runners: ["tryApp"] } }] } } },
    };`,
    "app/layout.tsx":
      'import Client from "./client"; export default ({ children }: any) => <html><body>{children}<Client /></body></html>;',
    "app/runner.ts": 'export { tryUnion as tryApp } from "try-blocks";',
    "app/page.tsx": component,
    "app/client.tsx": `"use client";\n${component}`,
  });
  expect(
    await output("env", ["NEXT_TELEMETRY_DISABLED=1", "npx", "next", "build"], folder),
  ).toContain("Turbopack");
  const page = readFileSync(join(folder, ".next/server/app/index.html"), "utf8");
  expect(page.match(/<p>.*?<\/p>/g)).toEqual(Array(2).fill("<p><b>1</b>sum,2,false</p>"));
});

test("the recipe for a redirect lets each of Next's own errors through", async () => {
  const recipe = examplesIn(readPage("recipes")).find((code) => code.includes("inAction"))!;
  writeFiles(folder, {
    "redirect.mjs": `import { tryCatchAsync } from "try-blocks";
      import { notFound, redirect, unstable_rethrow } from "next/navigation.js";
      import { DynamicServerError } from "next/dist/client/components/hooks-server-context.js";
      ${transformSync(recipe, { loader: "ts" }).code}
      const raise = (error) => () => { throw error; };
      for (const run of [() => redirect("/"), notFound, raise(new DynamicServerError("cookies")), raise(new RangeError())])
        console.log(await inAction(run, unstable_rethrow).then(({ error }) => error.name, ({ digest }) => digest.split(";")[0]));`,
  });
  expect((await output("node", ["redirect.mjs"], folder)).trim().split("\n")).toEqual([
    "NEXT_REDIRECT",
    "NEXT_HTTP_ERROR_FALLBACK",
    "DYNAMIC_SERVER_USAGE",
    "RangeError",
  ]);
});
