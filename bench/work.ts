// npm run bench:work                 prints the compiler's work for an application's usual block
// npm run bench:work -- subclasses   prints it for the named lines of lines.ts
import { NO_VALGRIND, canCount, instructionsPerLine } from "./instructions.js";
import { type LineName, dialects, lines } from "./lines.js";

function lineNamed(name: string): LineName {
  // Safe: it is a key of `lines`.
  if (Object.hasOwn(lines, name)) return name as LineName;
  throw new RangeError(`There is no line "${name}". Name any of ${Object.keys(lines).join(", ")}.`);
}

const given = process.argv.slice(2);
const names = (given.length > 0 ? given : ["asyncUnion", "asyncStated"]).map(lineNamed);
if (!canCount) {
  console.error(NO_VALGRIND);
  process.exit(1);
}
for (const name of names) {
  const ours = await instructionsPerLine(dialects["try-blocks"], name);
  const theirs = await instructionsPerLine(dialects.neverthrow, name);
  const [left, right] = [ours, theirs].map((count) => (count / 1e6).toFixed(3));
  console.log(
    `${name}: ${(ours / theirs).toFixed(2)}× neverthrow's (${left} and ${right} million instructions a line)`,
  );
}
