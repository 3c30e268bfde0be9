import type { Finding } from "../../report";
import { changedSpans, decodeSource, PlaceMap, type Span } from "../../text";
import type { Selection } from "../select-files";
import type { Checked, CheckSettings, Job, JobResult, RunJobs } from "../types";
import { findInherited, type Suspect } from "./find-inherited";
import { pairFindings, type Findings } from "./pairing";

export { findSettled } from "./settled";

/** Cuts the results of whole files, by path, down to what the change caused. Returns notices. */
export async function keepIntroduced(
  results: Map<string, JobResult>,
  { own, others }: Selection,
  settings: CheckSettings,
  run: RunJobs,
): Promise<string[]> {
  const checked = own.flatMap((file) => {
    const result = results.get(file.path);
    return result && "parses" in result ? { file, result } : [];
  });
  const suspects: Suspect[] = [
    ...checked.flatMap(({ file, result }) =>
      result.parses ? { file, findings: result.findings, settled: result.settled } : [],
    ),
    ...others.flatMap((file) => (file.bytes || file.status === "deleted" ? { file } : [])),
  ].sort((one, other) => (one.file.path < other.file.path ? -1 : 1));
  const { inherited, notices } = await findInherited(suspects, run);

  const toFix: Job[] = [];
  for (const { file, result } of checked) {
    const { path, hunks } = file;
    const old = result.findings.filter((finding) => inherited.has(finding));
    const { text } = decodeSource(file.bytes!);
    const caused = result.findings.filter((finding) => !inherited.has(finding));
    const placed = withOrigins(caused, text, changedSpans(text, hunks));
    const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
    const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
    const rules = Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId)));
    const hiddenWarnings = placed.length - findings.length;
    results.set(path, { ...result, findings, rules, hiddenWarnings, oldFindingCount: old.length } satisfies Checked);

    const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
    if (needsPlan && findings.some(({ fix }) => fix)) toFix.push({ path, bytes: file.bytes!, hunks, inherited: old });
  }
  (await run(toFix, "new")).forEach((result, index) => results.set(toFix[index].path, result));
  return notices;
}

/** The findings of a text, fixed or not, without those that stand for the inherited ones of the original. */
export function withoutInherited(inherited: Findings, current: Findings, changed: readonly Span[]): Finding[] {
  const caused = pairFindings(inherited, current).after.map(({ finding }) => finding);
  return withOrigins(caused, current.text, changed);
}

function withOrigins(findings: Finding[], text: string, changed: readonly Span[]): Finding[] {
  if (findings.length === 0) return findings;
  const places = new PlaceMap(text);
  return findings.map((finding) => ({
    ...finding,
    origin: places.touches(finding, changed) ? "changed-line" : "elsewhere",
  }));
}
