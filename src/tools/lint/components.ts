// oxlint gives the rules one `<script>` of a component at a time, and without its file.
import { existsSync, readFileSync } from "node:fs";
import { scriptsIn } from "../shared/scripts.js";

/** `script`, followed by the component's other scripts, whose imports and names it can use. */
export function withOtherScripts(path: string, script: string): string {
  const all = scriptsIn(existsSync(path) ? readFileSync(path, "utf8") : "", path).map(({ text }) =>
    text.trim(),
  );
  // The disk may not have an editor's text yet, so the script is the one with most lines in common.
  const lines = new Set(script.split("\n").map((line) => line.trim()));
  const likeness = (other: string): number => {
    const own = other.split("\n");
    return other === script.trim()
      ? Infinity
      : own.filter((line) => lines.has(line.trim())).length / own.length;
  };
  const [, ...others] = all.toSorted((left, right) => likeness(right) - likeness(left));
  return [script, ...others].join("\n;");
}
