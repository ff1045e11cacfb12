import { typesFor } from "./compilers.js";
import type { Context, Visitor } from "./host.js";
import type { Types } from "./types.js";

export interface Rule {
  readonly meta: object;
  create(context: Context): Visitor & { "Program:exit"?(): void };
}

export function defineRule(
  description: string,
  create: (context: Context, types: Types) => Visitor,
): Rule {
  return {
    meta: { type: "problem", docs: { description }, hasSuggestions: true, schema: [] },
    create(context) {
      const types = typesFor(context);
      if (!types) return {};
      return { ...create(context, types), "Program:exit": () => types.runChecks() };
    },
  };
}
