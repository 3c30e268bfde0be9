// GitHub applies one suggestion to a line, and the others on it are outdated then. So the findings of a line share a
// comment, and no two comments offer code for the same line.
import { groupBy, type LineRange } from "../../../shared/text";
import type { Remark } from "./remark";
import type { Alternative } from "./suggestion-blocks";

/** Keeps a comment readable. The job summary has the rest. */
export const MAX_FINDINGS_PER_REMARK = 8;

const overlap = (one: LineRange, other: LineRange) => one.start <= other.end && other.start <= one.end;

export function shareComments(remarks: readonly Remark[]): Remark[] {
  return [...groupBy(remarks, ({ path }) => path).values()].flatMap((ofFile) => {
    const groups = groupByLine(ofFile);
    let offers: Map<Remark[], Alternative[]> | undefined;
    return groups.map((group): Remark => {
      const [first, ...joined] = group;
      const findings = group.flatMap((remark) => remark.findings).sort((a, b) => b.severity - a.severity);
      const unrepaired = joined.flatMap((remark) => remark.findings);
      return { ...first, findings, unrepaired, alternatives: () => (offers ??= chooseOffers(groups)).get(group) ?? [] };
    });
  });
}

/** A remark that has a safe fix comes first in its group, and never joins another. */
function groupByLine(remarks: readonly Remark[]): Remark[][] {
  const groups = new Map(remarks.map((remark) => [remark, [remark]]));
  const byLine = new Map<string, Remark[]>();
  const hasFix = ({ fixCommand }: Remark) => Number(fixCommand !== undefined);
  for (const remark of remarks.toSorted((a, b) => hasFix(b) - hasFix(a))) {
    const { job, anchor } = remark;
    if (!anchor) continue;
    const group = hasFix(remark) ? undefined : byLine.get(`${job} ${anchor.start}`);
    if (group && group.flatMap(({ findings }) => findings).length < MAX_FINDINGS_PER_REMARK) {
      group.push(remark);
      groups.delete(remark);
    } else {
      for (let line = anchor.start; line <= anchor.end; line++) byLine.set(`${job} ${line}`, groups.get(remark)!);
    }
  }
  return [...groups.values()];
}

/** Safe fixes keep their lines. Each other group offers the alternatives of one finding, where their lines are free. */
function chooseOffers(groups: readonly Remark[][]): Map<Remark[], Alternative[]> {
  const taken: LineRange[] = groups.flatMap(([{ safeBlock }]) => safeBlock ?? []);
  const offers = new Map<Remark[], Alternative[]>();
  for (const group of groups.filter(([{ anchor, safeBlock }]) => anchor && !safeBlock)) {
    const offer = group
      .toSorted((a, b) => b.findings[0].severity - a.findings[0].severity)
      .map((remark) => remark.alternatives())
      .find(([first]) => first && !taken.some((range) => overlap(range, first.block)));
    if (!offer) continue;
    offers.set(group, offer);
    taken.push(offer[0].block);
  }
  return offers;
}
