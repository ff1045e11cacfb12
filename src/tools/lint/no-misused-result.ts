import { idleCatches, yieldedAmongItems } from "./exception-habits.js";
import { together } from "./host.js";
import { passedAsIterables } from "./iterables.js";
import { misusedValues } from "./misused-values.js";
import { type Rule, defineRule } from "./rule.js";
import { committedFailures } from "./transactions.js";
import { thrownVariants } from "./variants.js";

export const noMisusedResult: Rule = defineRule(
  "Reports a Try value used as a condition, a list, a class or an exception",
  (context, types) =>
    together(
      ...[
        misusedValues,
        passedAsIterables,
        idleCatches,
        thrownVariants,
        committedFailures,
        yieldedAmongItems,
      ].map((part) => part(context, types)),
    ),
);
