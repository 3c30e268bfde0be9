import { statSync } from "node:fs";
import path from "node:path";
import { groupBy } from "../../shared/text";

/** A larger file would take the time of many others. It is sampled only where its group has nothing else. */
const MAX_USUAL_BYTES = 50_000;

/**
 * One file of each group and extension, and then more from each in turn, up to `size`. The larger files come first,
 * as they give rules the most to find.
 */
export function sampleOf(root: string, groups: readonly string[][], size: number): string[] {
  const weightOf = (name: string) => {
    const bytes = statSync(path.join(root, name), { throwIfNoEntry: false })?.size ?? Infinity;
    return bytes > MAX_USUAL_BYTES ? -bytes : bytes;
  };
  const queues = groups
    .flatMap((group) => [...groupBy(group, (name) => path.extname(name)).values()])
    .map((names) =>
      names.map((name) => ({ name, weight: weightOf(name) })).sort((one, other) => other.weight - one.weight),
    );
  const turns = queues.flatMap((queue) => queue.map(({ name }, turn) => ({ name, turn })));
  return turns
    .sort((one, other) => one.turn - other.turn)
    .slice(0, Math.max(size, queues.length))
    .map(({ name }) => name)
    .sort();
}
