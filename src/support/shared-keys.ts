// The contract between copies of the package. An application may hold two, of any versions, and each
// takes the other's values. So for all of 1.x:
//
// - Each key below keeps its text, and what is stored under it keeps its meaning. A key may be added,
//   if a value without it still works.
// - Values and chains keep their methods, and the methods keep their signatures. The compiler compares
//   two copies by structure, so with one more method an older copy's results would not be assignable.
//   A block also hands on the other copy's failure as it is, which would lack that method at run time.
//   A new ability is a function.
// - The plain form is frozen: what `toPlain` and the readers do, and their types. One copy reads what
//   another has written, and a fix for one rare value has broken programs that send others.
// - So is the choice of a conversion for an error, which `errors/matching.ts` makes.
//
// `npm run test:released` holds today's package to this, with the last release as the other copy.

/** On a built-in value: the name of its variant, such as "Err". */
export const VARIANT: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.variant");

/** On what a failing `yield*` yields: its residual. */
export const RESIDUAL: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.residual");

/** On what a label yields: the label's name. Beside it, `flow` is the branch that ends its block. */
export const LABEL: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.label");

/** On a runner: its `Ending`, which compiled code calls. */
export const ENDING: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.ending");

/** On the prototype of one of our classes: the name that the class goes by in all copies. */
export const SHARED_NAME: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.class");

/** On an error enum: its list of `Conversion`s. */
export const CONVERSIONS: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.conversions");

/** On a variant's function: a way to call it that says where the error's stack starts. */
export const MAKE_AT: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.makeAt");

/** On an error that a reader made from the plain form: `true`. */
export const REVIVED: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.revived");

/** On an enum or a variant: its test for the revived errors that are its own. */
export const OWNS: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.owns");

/** Beside `OWNS`: the test for those whose cause has lost the methods of its class. 1.0.0 lacks it. */
export const LOST_METHODS: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.lostMethods");
