// What a program can see of a value, beyond its fields: their order and attributes, and what is shared.

/** Each own key in order, with its attributes. */
function keysOf(value: object): string {
  return Reflect.ownKeys(value)
    .map((key) => {
      const { enumerable, writable, configurable } = Object.getOwnPropertyDescriptor(value, key)!;
      return `${String(key)} ${[enumerable, writable, configurable].map(Number).join("")}`;
    })
    .join();
}

/** An error's stack must be short, since the test calls each copy from another place. */
export function anatomy(error: Error, classes: Function[]) {
  return [
    error,
    error.stack?.replaceAll(/\n +at .*\/dist\/.*/g, " (our frame)"),
    keysOf(error),
    keysOf(Object.getPrototypeOf(error)),
    error.constructor.name,
    classes.map((each) => [error instanceof each, error.constructor === each]),
  ];
}

/** A whole graph as text, at any depth. An object that is met again is its number. No getter is run. */
export function shape(root: unknown): string {
  const seen = new Map<unknown, number>();
  function describe(value: unknown): string {
    if (typeof value === "function") return "a function";
    if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value))
      .filter(([key]) => key !== "stack")
      .map(([, field]) => describe(field.value));
    return `${Object.getPrototypeOf(value)?.constructor?.name}(${keysOf(value)}: ${fields.join()})`;
  }
  return describe(root);
}
