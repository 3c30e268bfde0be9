import { groupBy } from "../../shared/text";

/** The items that are left when each of `others` takes away one with its key. */
export function unmatched<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const partners = groupBy(others, keyOf);
  return items.filter((item) => partners.get(keyOf(item))?.pop() === undefined);
}
