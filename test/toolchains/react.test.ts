import { expect, test } from "vitest";
import { output } from "../support/project.js";

test("React's server serializer refuses a raw value, and takes its plain form", async () => {
  const script = `
    import { renderToReadableStream } from "react-server-dom-webpack/server.edge";
    import { Err, None, Ok, toPlain } from "try-blocks";
    const outcomes = [];
    for (const reply of [Ok(1), Err("e"), None, toPlain(Err("e"))]) {
      let refusal;
      const stream = renderToReadableStream({ reply }, {}, { onError: (error) => void (refusal = error.message) });
      const text = await new Response(stream).text();
      outcomes.push(refusal ?? text.trim().split("\\n").at(-1));
    }
    console.log(JSON.stringify(outcomes));`;
  const outcomes = await output("node", [
    "--conditions=react-server",
    "--input-type=module",
    "--eval",
    script,
  ]);
  expect(JSON.parse(outcomes)).toEqual([
    ...Array(3).fill(expect.stringContaining("Use toPlain(value).")),
    '0:{"reply":{"$try":"err","value":"e"}}',
  ]);
});
