// `instanceof` across copies of the package.

/** The key under which a prototype has the name that its class goes by in all copies. */
export const SHARED_NAME: unique symbol = /* @__PURE__ */ Symbol.for("try-blocks.class");

/** Makes `instanceof maker` true of what any copy has made under this name. A subclass keeps the usual rule. */
export function shareInstances(maker: Function, name: string): void {
  Object.defineProperty(maker.prototype, SHARED_NAME, { value: name });
  Object.defineProperty(maker, Symbol.hasInstance, {
    value(this: Function, value: unknown): boolean {
      return this === maker
        ? Object(value)[SHARED_NAME] === name
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
