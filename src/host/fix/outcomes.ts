import type { Finding } from "../../protocol/report";
import { appendTo, firstIndexWhere, PlaceMap, type LineRange } from "../../shared/text";
import type { Cluster } from "./clusters";
import { OffsetMap } from "./offset-map";
import type { FixedText } from "./passes";

/** What became of an original finding: the index of the cluster that repairs it, or itself in the fixed text. */
export type FindingFate = { repairedBy: number } | { remainsAs: Finding | undefined };

/** A finding whose own fix had to wait, or that has none, may still be gone in the end. */
export function traceFindings(
  findings: Finding[],
  places: PlaceMap,
  clusters: Cluster[],
  fixed: FixedText,
): FindingFate[] {
  const ownFix = new Map<Finding, number>();
  clusters.forEach(({ applied }, index) => applied.forEach(({ finding }) => ownFix.set(finding, index)));

  function clusterAt({ start, end }: LineRange): number | undefined {
    const index = firstIndexWhere(clusters.length, (at) => clusters[at].end >= start);
    return clusters[index]?.start <= end ? index : undefined;
  }

  const others = findings.filter((finding) => !ownFix.has(finding));
  const remaining = matchRemaining(others, places, fixed, (offset) => {
    const line = places.gitLines.lineAt(offset);
    return clusters[clusterAt({ start: line, end: line }) ?? -1]?.start ?? line;
  });

  return findings.map((finding) => {
    const remainsAs = remaining.get(finding);
    if (remainsAs) return { remainsAs };
    const [start, end] = finding.fix?.range.map((offset) => places.gitLines.lineAt(offset)) ?? [];
    const repairedBy =
      ownFix.get(finding) ?? clusterAt(places.linesOf(finding)) ?? (finding.fix && clusterAt({ start, end }));
    return repairedBy === undefined ? { remainsAs } : { repairedBy };
  });
}

/** Pairs findings of one rule in one `zone` of the original text: first by message, which a fix can change. */
function matchRemaining(
  findings: Finding[],
  places: PlaceMap,
  { final, edits }: FixedText,
  zoneOf: (offset: number) => number,
): Map<Finding, Finding> {
  const finalPlaces = new PlaceMap(final.text);
  const offsets = new OffsetMap(edits);
  const matches = new Map<Finding, Finding>();
  let unmatched = final.findings;

  for (const kindOf of [(f: Finding) => `${f.ruleId} ${f.message}`, (f: Finding) => f.ruleId]) {
    const waiting = new Map<string, Finding[]>();
    for (const finding of findings.toReversed()) {
      if (matches.has(finding)) continue;
      const key = `${zoneOf(places.spanOf(finding)[0])} ${kindOf(finding)}`;
      appendTo(waiting, key, finding);
    }
    unmatched = unmatched.filter((remaining) => {
      const [start] = finalPlaces.spanOf(remaining);
      const original = offsets
        .backward([start, start])
        .map((offset) => waiting.get(`${zoneOf(offset)} ${kindOf(remaining)}`))
        .find((candidates) => candidates?.length)
        ?.pop();
      if (original) matches.set(original, remaining);
      return !original;
    });
  }
  return matches;
}
