import { droppedCallbacks } from "./dropped-callbacks.js";
import { droppedInner } from "./dropped-inner.js";
import { droppedStatements } from "./dropped-statements.js";
import { together } from "./host.js";
import { type Rule, defineRule } from "./rule.js";

export const mustUse: Rule = defineRule("Reports a failure that is dropped", (context, types) =>
  together(
    ...[droppedStatements, droppedCallbacks, droppedInner].map((part) => part(context, types)),
  ),
);
