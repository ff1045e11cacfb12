// `instanceof` across copies of the package.
import { SHARED_NAME } from "./shared-keys.js";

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
