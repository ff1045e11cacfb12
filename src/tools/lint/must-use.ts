import type { Node } from "oxc-parser";
import { droppedCallbacks } from "./dropped-callbacks.js";
import { droppedInner } from "./dropped-inner.js";
import { droppedStatements } from "./dropped-statements.js";
import { together } from "./host.js";
import { madeInMap } from "./made-in-map.js";
import { type Rule, defineRule } from "./rule.js";
import { droppedVariants } from "./variants.js";

export const mustUse: Rule = defineRule("Reports a failure that is dropped", (context, types) => {
  const wrapping = new Set<Node>();
  return together(
    droppedStatements(context, types),
    droppedCallbacks(context, types),
    droppedInner(context, types, wrapping),
    droppedVariants(context, types),
    madeInMap(context, types, wrapping),
  );
});
