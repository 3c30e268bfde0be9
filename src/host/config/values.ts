import { inspect } from "node:util";

export type Dictionary<Value = unknown> = Record<string, Value>;

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An own property only: a config can name a rule or plugin "constructor". */
export function own<Value>(dictionary: Dictionary<Value> | undefined, key: string): Value | undefined {
  return dictionary && Object.hasOwn(dictionary, key) ? dictionary[key] : undefined;
}

/** A value of the user's, as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
}

/** The value stored under `key`, made on first use. It may be `undefined`. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** A copy of the arrays and plain objects in a value, at every depth. */
export function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData);
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  return Object.fromEntries(Object.entries(value as Dictionary).map(([key, member]) => [key, copyData(member)]));
}

/** Merges objects at every depth. Any other later value replaces the earlier one, unless it is `undefined`. */
export function mergeDeep(earlier: Dictionary = {}, later: Dictionary = {}): Dictionary {
  const inProgress: { base: Dictionary; overrides: Dictionary; merged: Dictionary }[] = [];

  function merge(base: Dictionary, overrides: Dictionary): Dictionary {
    const cycle = inProgress.find((pair) => pair.base === base && pair.overrides === overrides);
    if (cycle) return cycle.merged;
    const merged = { ...base, ...overrides };
    inProgress.push({ base, overrides, merged });
    for (const [key, value] of Object.entries(overrides)) {
      const previous = own(base, key);
      if (value === undefined) merged[key] = previous;
      else if (value !== previous && isDictionary(value) && isDictionary(previous))
        merged[key] = merge(previous, value);
    }
    inProgress.pop();
    return merged;
  }

  return merge(earlier, later);
}
