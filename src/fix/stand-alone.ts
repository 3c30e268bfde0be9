import { joinClusters, type Cluster } from "./clusters";

type Parses = (clusters: Cluster[]) => boolean;

/**
 * Joins clusters until the file parses with any one of them alone. It does with all of them, so once `trials`
 * parses are spent, all become one.
 */
export function joinDependent(clusters: Cluster[], parses: Parses, trials: number): Cluster[] {
  if (clusters.length < 2 || separatingSets(clusters).every(parses)) return clusters;

  let trialsLeft = trials;
  const done: Cluster[] = [];
  for (let next = 0; next < clusters.length;) {
    for (const [back, forth] of widerRuns(done.length, clusters.length - next - 1)) {
      const run = [...done.slice(done.length - back), ...clusters.slice(next, next + forth + 1)];
      if (trialsLeft-- <= 0) return [joinClusters(clusters)];
      if (!parses(run)) continue;
      done.splice(done.length - back, back, joinClusters(run));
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
 * Sets among which each cluster appears without each other one, so a cluster that needs another breaks one of them.
 * Splitting by each bit of the index takes 20 sets for 1,000 clusters.
 */
export function separatingSets<Part>(clusters: Part[]): Part[][] {
  const bits = Math.ceil(Math.log2(clusters.length));
  if (clusters.length <= 2 * bits) return clusters.map((cluster) => [cluster]);
  return Array.from({ length: 2 * bits }, (_, set) =>
    clusters.filter((_cluster, index) => ((index >> (set >> 1)) & 1) === set % 2),
  );
}
