// Sets and maps that keep the work linear in the size of a project.

/** `start`, and all that `next` leads to. A set visits what is added while it is looped over. */
export function closure<Item>(
  start: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const all = new Set(start);
  for (const item of all) for (const each of next(item)) all.add(each);
  return all;
}

/** Calls `compute` once for each key. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { value: Value }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}

/** A list for each key, which starts empty. */
export const lists = <Key, Item>(): ((key: Key) => Item[]) => memoize((): Item[] => []);
