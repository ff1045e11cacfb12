/** `Symbol.asyncIterator`. Hermes has none, and Babel's helpers then use this text. */
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  // Safe: it is only used as a key.
  Symbol.asyncIterator ?? ("@@asyncIterator" as never);
