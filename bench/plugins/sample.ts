/** The items that `--every N` picks. */
export function everyNth<Item>(items: Item[], every = "1"): Item[] {
  if (!/^[1-9]\d*$/.test(every)) throw new Error(`--every takes a whole number above 0, not "${every}".`);
  return items.filter((_, index) => index % Number(every) === 0);
}
