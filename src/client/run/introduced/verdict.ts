// Which of a file's findings are old, once each has been given its partner on the old side or none.
import type { JobSettings } from "../../../protocol/messages";
import { errorsWithin, ruleLabelOf, type Finding, type OldFindingCounts } from "../../../protocol/report";
import { groupBy } from "../../../shared/text";
import type { Suppressions } from "../suppressions";
import type { Partner } from "./old-findings";
import type { OldSide } from "./old-side";

/** What it takes to tell new findings from old ones. */
export interface Judge {
  oldSide: OldSide;
  suppressions: Suppressions;
  settings: JobSettings;
}

/** What linting the old side showed. */
export interface Evidence {
  partners: ReadonlyMap<Finding, Partner>;
  hasOldSide: boolean;
}

export interface FileEvidence {
  path: string;
  oldPath?: string;
  findings: readonly Finding[];
  byOwnConfig: Evidence;
  /** For the errors that the suppressions file covers. A rule that is turned on and suppressed at once adds nothing. */
  byTodaysConfig: Evidence;
}

/** The errors that fit the file's counts in `eslint-suppressions.json`, and so do not fail ESLint. */
export function coveredErrors({ suppressions }: Judge, path: string, findings: readonly Finding[]): Set<Finding> {
  return errorsWithin(findings, suppressions.allowedNow(path));
}

export function oldFindingsOf(judge: Judge, file: FileEvidence): Set<Finding> {
  const { path, findings, byOwnConfig, byTodaysConfig } = file;
  const covered = coveredErrors(judge, path, findings);
  const old = findings.filter((finding) => {
    if (covered.has(finding)) return byTodaysConfig.partners.has(finding) || !byTodaysConfig.hasOldSide;
    const before = byOwnConfig.partners.get(finding)?.finding;
    return before !== undefined && before.severity >= finding.severity && !judge.oldSide.isLost(path, finding);
  });
  const uncovered = new Set(
    noLongerCovered(
      judge,
      file,
      old.filter((finding) => !covered.has(finding)),
    ),
  );
  return new Set(old.filter((finding) => !uncovered.has(finding)));
}

/** Old errors that were suppressed and now fail ESLint, even without the new ones: they moved, or the count fell. */
function noLongerCovered({ suppressions, settings }: Judge, file: FileEvidence, old: Finding[]): Finding[] {
  const partnerOf = (finding: Finding) => file.byOwnConfig.partners.get(finding)!;
  const coveredThen = new Map<Partner["siblings"], Set<Finding>>();
  const wasCovered = ({ finding, path, siblings }: Partner) => {
    if (!coveredThen.has(siblings)) coveredThen.set(siblings, errorsWithin(siblings, suppressions.allowedBefore(path)));
    return coveredThen.get(siblings)!.has(finding);
  };
  const errors = old.filter(({ severity }) => severity === 2);
  return [...groupBy(errors, ({ ruleId }) => ruleId)].flatMap(([ruleId, ofRule]) => {
    const excess = ofRule.length - (suppressions.allowedNow(file.path)?.[ruleId ?? ""] ?? 0);
    const exposed = excess > 0 ? ofRule.filter((finding) => wasCovered(partnerOf(finding))) : [];
    const arrived = exposed.filter((finding) => partnerOf(finding).path !== (file.oldPath ?? file.path));
    // The counts are a part of the config, so `--ratchet` lets a team drop them.
    return settings.ratchet || arrived.length >= excess ? arrived : exposed;
  });
}

export async function countsOf(
  judge: Judge,
  path: string,
  old: Set<Finding>,
  gone: Finding[],
): Promise<OldFindingCounts> {
  const { oldSide, settings } = judge;
  // Another config, or other packages, can end a finding that nobody repaired.
  const repaired = oldSide.hasOwnConfig(path) ? [] : gone.filter((finding) => !oldSide.isLost(path, finding));
  const repairedCount = repaired.filter(({ severity }) => severity === 2 || settings.warnings === "report").length;
  const byRule = [...groupBy(old, ruleLabelOf)].map(([rule, { length }]) => [rule, length]);
  return {
    oldFindingCount: old.size,
    ...(repairedCount > 0 && { repairedCount }),
    ...(old.size > 0 && (await oldSide.isRatcheted(path)) && { oldFindingsByRule: Object.fromEntries(byRule) }),
  };
}
