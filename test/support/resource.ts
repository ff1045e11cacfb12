/** A resource that records its disposal, for `using` and `await using`. */
export function resource(log: string[], name: string): Disposable & AsyncDisposable {
  return {
    [Symbol.dispose]: () => void log.push(`dispose ${name}`),
    async [Symbol.asyncDispose]() {
      await Promise.resolve();
      log.push(`dispose ${name} later`);
    },
  };
}
