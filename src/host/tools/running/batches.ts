interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Starting a tool costs more than checking a file. So what the files' jobs ask for in one turn of the event loop is
 * done together, in as few batches as leave no path twice in one.
 */
export function batched<Item extends { path: string }, Result>(
  work: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  let batches: Map<string, Waiting<Item, Result>>[] = [];

  function start(): void {
    for (const batch of batches) {
      const waiting = [...batch.values()];
      work(waiting.map(({ item }) => item)).then(
        (results) => waiting.forEach(({ resolve }, at) => resolve(results[at])),
        (error) => waiting.forEach(({ reject }) => reject(error)),
      );
    }
    batches = [];
  }

  return (item) =>
    new Promise((resolve, reject) => {
      if (batches.length === 0) setImmediate(start);
      const batch = batches.find((each) => !each.has(item.path)) ?? batches[batches.push(new Map()) - 1];
      batch.set(item.path, { item, resolve, reject });
    });
}
