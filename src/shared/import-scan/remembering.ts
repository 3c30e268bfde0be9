/** A function that works out its result once for each argument. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
}

export function once<Value>(make: () => Value): () => Value {
  return remembering<void, Value>(make);
}
