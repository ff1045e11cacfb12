// Output as a list of new text and ranges of the source, so that moved code keeps its mappings.
import type { MagicString } from "magic-string";
import { magicString } from "./dependencies.js";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** No range may appear twice in one output. */
export type Code = string | Range | Loose | readonly Code[];

/** An expression that is written in parentheses, so that no place that it goes into need add them. */
interface Loose {
  readonly loose: Code;
}

export type Replacement = readonly [Range, Code];

/** Joins new text with code, as a template. */
export function js(text: TemplateStringsArray, ...parts: Code[]): Code {
  return text.map((piece, index) => [piece, parts[index] ?? ""]);
}

/** Marks `code` as an expression of any precedence. A string is taken to be a name, or as tight. */
export function asExpression(code: Code): Code {
  return typeof code === "string" || "loose" in code ? code : { loose: code };
}

/** The source of `whole`, with parts of it replaced. */
export function splice(whole: Range, replacements: readonly Replacement[]): Code {
  let start = whole.start;
  const pieces = replacements
    .toSorted(([left], [right]) => left.start - right.start)
    .map(([range, code]): Code => {
      const before = { start, end: range.start };
      start = range.end;
      return [before, code];
    });
  return [pieces, { start, end: whole.end }];
}

/** An empty range, for inserting at `position`. */
export function at(position: number): Range {
  return { start: position, end: position };
}

const WORD = /^[\w$\\\x80-\uffff]/;

interface Piece extends Range {
  /** The new text that goes before this range. */
  readonly prefix: string;
}

/** Applies `code` to `source`. Wherever a range holds one of `blocks`, that is replaced too. */
export function render(source: string, code: Code, blocks: readonly Replacement[]): MagicString {
  const sorted = blocks.toSorted(([left], [right]) => left.start - right.start);
  const pieces: Piece[] = [];
  let prefix = "";

  /** Keeps two words apart that the source did not join, such as `return` and a temporary. */
  function separateFrom(next: string): void {
    const last = prefix.at(-1) ?? source.charAt((pieces.at(-1)?.end ?? 0) - 1);
    if (WORD.test(last) && WORD.test(next)) prefix += " ";
  }

  function keep(start: number, end: number): void {
    if (start === end) return;
    if (prefix || pieces.at(-1)?.end !== start) separateFrom(source.charAt(start));
    pieces.push({ start, end, prefix });
    prefix = "";
  }

  function add(part: Code): void {
    if (typeof part === "string") {
      separateFrom(part);
      prefix += part;
    } else if ("loose" in part) {
      add(["(", part.loose, ")"]);
    } else if ("start" in part) {
      let { start } = part;
      let block = firstFrom(sorted, start);
      while (block && block[0].start < part.end) {
        const [range, replacement] = block;
        // A runner starts where its own block does, and so does not hold it.
        const isHeld = range.end <= part.end;
        if (isHeld) {
          keep(start, range.start);
          add(replacement);
          start = range.end;
        }
        block = firstFrom(sorted, isHeld ? start : range.start + 1);
      }
      keep(start, part.end);
    } else {
      part.forEach(add);
    }
  }

  add(code);
  return arrange(source, pieces).append(prefix);
}

/** The first of the sorted blocks that starts at or after `position`. */
function firstFrom(blocks: readonly Replacement[], position: number): Replacement | undefined {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle]?.[0].start ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return blocks[low];
}

function arrange(source: string, pieces: readonly Piece[]): MagicString {
  // One spare character at the end gives every piece a place to move to.
  const output = new (magicString().MagicString)(`${source}\n`);
  // In source order, because magic-string looks for each cut starting from the last one.
  let covered = 0;
  for (const { start, end, prefix } of pieces.toSorted((left, right) => left.start - right.start)) {
    output.remove(covered, start).prependRight(start, prefix).appendLeft(end, "");
    covered = end;
  }
  output.remove(covered, source.length);
  for (const { start, end } of pieces) output.move(start, end, source.length + 1);
  return output.remove(source.length, source.length + 1);
}
