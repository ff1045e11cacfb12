// The public API.

export { Family } from "./traits/traits.js";
export type {
  ErrorOf,
  FromResidual,
  OutputOf,
  Residual,
  ResidualOf,
  Try,
  TryIterator,
  TryType,
} from "./traits/traits.js";
export type { Yields } from "./traits/yields.js";
export { tryIterator } from "./traits/try-iterator.js";

export { Err, Ok, Result, type ResultFamily, isResult } from "./families/result.js";
export { None, Option, type OptionFamily, Some } from "./families/option.js";
export { Break, Continue, ControlFlow, type ControlFlowFamily } from "./families/control-flow.js";

export { tryBlock, tryFn } from "./blocks/try-block.js";
export { type TryRunner, tryBlockAs } from "./blocks/try-block-as.js";
export { type FamilyRunner, tryBlockIn } from "./blocks/try-block-in.js";
export { type UnionRunner, tryUnion } from "./blocks/try-union.js";
export type { _ } from "./blocks/types/annotated.js";
export { type Label, labelled } from "./blocks/labelled.js";
export { yeet } from "./blocks/yeet.js";

export { errorEnum } from "./errors/error-enum.js";
export { isVariant } from "./errors/is-variant.js";
export { matchTag } from "./errors/match-tag.js";
export { PlainFormError } from "./errors/plain-form-error.js";
export { SchemaError, type SchemaIssue } from "./errors/schema-error.js";
export type { ErrorEnum, ErrorVariant, VariantOf } from "./errors/enum-types.js";

export { tryFind, tryFold, tryForEach, tryFromFn, tryMap, tryReduce } from "./iteration/loops.js";
export { tryCollect, tryCollectAll, tryJoin } from "./iteration/collect.js";
export { partitionResults } from "./iteration/partition.js";

export { AsyncResult } from "./async/async-result.js";

export { tryCatch, tryCatchAsync } from "./edges/try-catch.js";
export { orThrow } from "./edges/or-throw.js";
export { fromNullable } from "./edges/nullable.js";
export { fromSchema, fromSchemaAsync } from "./edges/schema.js";
export type { PlainForm } from "./edges/plain-form.js";
export type { FromPlain, Plain } from "./edges/plain-types.js";
export { toPlain } from "./edges/to-plain.js";
export { controlFlowFromPlain, optionFromPlain, resultFromPlain } from "./edges/from-plain.js";
