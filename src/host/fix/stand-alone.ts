/**
 * Cuts parts into runs of neighbours, each of which is sound without the others. All parts together are sound, so
 * once `trials` checks are spent, they become one run.
 */
export function joinDependent<Part>(parts: Part[], isSound: (some: Part[]) => boolean, trials: number): Part[][] {
  if (parts.length < 2 || separatingSets(parts).every((some) => isSound(some))) return parts.map((part) => [part]);

  let trialsLeft = trials;
  const done: Part[][] = [];
  for (let next = 0; next < parts.length;) {
    for (const [back, forth] of widerRuns(done.length, parts.length - next - 1)) {
      const run = [...done.slice(done.length - back).flat(), ...parts.slice(next, next + forth + 1)];
      if (trialsLeft-- <= 0) return [parts];
      if (run.length < parts.length && !isSound(run)) continue;
      done.splice(done.length - back, back, run);
      next += forth + 1;
      break;
    }
  }
  return done;
}

/** How many neighbours to take in, before and after: none at first, all in the end. */
function* widerRuns(before: number, after: number): Generator<[number, number]> {
  yield [0, 0];
  for (let reach = 1; reach < 2 * Math.max(before, after); reach *= 2) {
    const [back, forth] = [Math.min(reach, before), Math.min(reach, after)];
    if (forth > 0) yield [0, forth];
    if (back > 0) yield [back, 0];
    if (back > 0 && forth > 0) yield [back, forth];
  }
}

/**
 * Sets among which each part appears without each other one, so a part that needs another breaks one of them.
 * Splitting by each bit of the index takes 20 sets for 1,000 parts.
 */
export function separatingSets<Part>(parts: Part[]): Part[][] {
  const bits = Math.ceil(Math.log2(parts.length));
  if (parts.length <= 2 * bits) return parts.map((part) => [part]);
  return Array.from({ length: 2 * bits }, (_, set) =>
    parts.filter((_part, index) => ((index >> (set >> 1)) & 1) === set % 2),
  );
}
