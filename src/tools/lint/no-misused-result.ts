import { idleCatches, yieldedAmongItems } from "./exception-habits.js";
import { together } from "./host.js";
import { misusedValues } from "./misused-values.js";
import { type Rule, defineRule } from "./rule.js";
import { thrownVariants } from "./variants.js";

export const noMisusedResult: Rule = defineRule(
  "Reports a Try value used as a condition, a list, a class or an exception",
  (context, types) =>
    together(
      ...[misusedValues, idleCatches, thrownVariants, yieldedAmongItems].map((part) =>
        part(context, types),
      ),
    ),
);
