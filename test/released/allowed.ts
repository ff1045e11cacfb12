// Every way in which today's package may differ from the last release. Each entry must explain
// at least one difference, and the list is emptied when a release is made.
import type { Allowed, CallDifference } from "./verdict.js";

/** The `from` whose converter ran today. A converter logs its place among them. */
function conversionUsed({ code, now }: CallDifference) {
  const place = Number.parseInt(now.events[0] ?? "", 10);
  return { place, source: [...code.matchAll(/\.from\(([\w.]+),/g)][place]?.[1] ?? "" };
}

export const allowed: readonly Allowed[] = [
  {
    ground: "corrected result",
    reason: "from(String) and its kin convert a primitive that nothing else matches.",
    kind: "conversion",
    explains(difference) {
      const { place, source } = conversionUsed(difference);
      const guard = `(value) => value != null && value !== Object(value) && Object(value) instanceof ${source}`;
      const lastGuard = `.from(${guard}, spy(${place}, "converted"))`;
      return (
        source !== "" &&
        difference.isAsReleased(difference.code.replace("(function*", `${lastGuard}$&`))
      );
    },
  },
  {
    ground: "corrected result",
    reason:
      "A revived variant whose cause has lost its methods goes to another conversion that matches.",
    kind: "conversion",
    explains: (difference) =>
      difference.code.includes("Err(revived(StoreError.Db(") &&
      (["Error", "Object"].includes(conversionUsed(difference).source) ||
        difference.now.ending.includes('tag: "Unknown"')),
  },
  {
    ground: "corrected result",
    reason: "The callbacks on one chain run in the order in which they were given.",
    kind: "callbacks on one chain",
    // Each callback logs its place first, and they all run after the call has returned.
    explains: ({ before, now }) =>
      now.ending === before.ending &&
      String(now.events.slice(1)) === String(before.events.slice(1).toSorted()),
  },
  {
    ground: "corrected result",
    reason: "toPlain keeps every field of a record that has only some of a validator's keys.",
    kind: "plain form",
    explains: ({ before, now }) =>
      now.ending ===
      before.ending.replaceAll(
        'expected: "a", kind: "schema", message: "c"',
        'expected: "a", input: 1, kind: "schema", message: "c", received: "b"',
      ),
  },
  {
    ground: "code that was refused",
    reason: "tryCatch and tryCatchAsync ignore the index that an array's map gives them.",
    kind: "function as a callback",
    explains: ({ code, isAsReleased }) =>
      isAsReleased(code.replace(/\.map\((tryCatch\w*)\)/, ".map((run) => $1(run))")),
  },
  {
    ground: "code that was refused",
    reason: "A runner takes a body that may be sync or async.",
    line: "type-tests/blocks/arguments.types.ts:87",
  },
];
