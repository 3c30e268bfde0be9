import { pairFindings, withOrigins } from "../../../lint/pairing";
import type { Checked, Job, JobResult } from "../../../protocol/messages";
import { oldFindingCountsOf, SCOPES, suppressedByFile, type Finding } from "../../../protocol/report";
import { changedSpans, decodeSource, PlaceMap } from "../../../shared/text";
import type { ChangedFilesLinted, Run } from "../lint-changed-files";
import type { SelectedFile } from "../select-files";
import { Directives } from "../silenced/directives";
import { findPartners, type ComparedFile, type Partners } from "./old-findings";
import type { OldConfig } from "./old-side";
import { countsOf, coveredErrors, oldFindingsOf, type Judge } from "./verdict";

/** Up to this much old text is linted just to count repairs, where no rule reads another file. */
const MAX_BYTES_TO_COUNT_REPAIRS = 100_000;

interface CheckedFile {
  file: SelectedFile;
  result: Checked;
}

/** Cuts the results of whole files down to what the change caused. */
export async function keepIntroduced(run: Run, judge: Judge, linted: ChangedFilesLinted): Promise<ChangedFilesLinted> {
  const { settings, runner } = run;
  const checked = linted.own.flatMap((file): CheckedFile | [] => {
    const result = linted.results.get(file.path);
    return file.isLinted && result?.kind === "checked" ? { file, result } : [];
  });
  // `affected` has been told by the hosts.
  if (SCOPES[settings.scope].files !== "affected") {
    await judge.oldSide.learnOfConfigs(
      checked.map(({ file }) => file.path),
      linted.configInputs ?? [],
    );
  }
  const { byOwnConfig, byTodaysConfig } = await compareSides(run, judge, checked, linted.others);

  const results = new Map<string, JobResult>(linted.results);
  const notices = [...linted.notices];
  const toFix: Job[] = [];
  for (const { file, result } of checked) {
    const { path, oldPath, hunks } = file;
    const evidenceOf = ({ partners, failures }: Partners) => ({ partners, hasOldSide: !failures.has(path) });
    const evidence = { byOwnConfig: evidenceOf(byOwnConfig), byTodaysConfig: evidenceOf(byTodaysConfig) };
    const old = oldFindingsOf(judge, { path, oldPath, findings: result.findings, ...evidence });
    const caused = result.findings.filter((finding) => !old.has(finding));
    if (caused.length > 0 && result.parses && byOwnConfig.failures.has(path)) {
      notices.push(`The old side of ${path} ${byOwnConfig.failures.get(path)}, so its findings count as new.`);
    }

    const { text } = decodeSource(file.bytes!);
    const changed = changedSpans(text, hunks);
    const placed = withOrigins(caused, text, changed);
    const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
    const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
    const covered = [...coveredErrors(judge, path, result.findings)].filter((finding) => old.has(finding));
    const silenced = [...result.suppressed, ...covered.map(suppressedByFile)];
    const places = silenced.length > 0 && new PlaceMap(text);
    const { awaitsFormat, ...whole } = result;
    const introduced: Checked = {
      ...whole,
      findings,
      suppressed: silenced.filter((finding) => places && places.touches(finding, changed)),
      rules: Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId))),
      hiddenWarnings: placed.length - findings.length,
      ...(await countsOf(judge, path, old, notSilenced(byOwnConfig.gone.get(path) ?? [], { file, result }))),
    };
    results.set(path, introduced);

    const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
    const fixes = needsPlan && findings.some(({ fix }) => fix);
    if (fixes || awaitsFormat) {
      const job = { file: file.forJobs!, oldFindings: [...old], linted: fixes ? undefined : introduced };
      toFix.push({ kind: "fix-new-findings", ...job });
    }
  }
  (await runner.run(toFix, "new")).forEach((fixed, index) => {
    const { path } = toFix[index].file;
    const compared = results.get(path) as Checked;
    const kept = { ...oldFindingCountsOf(compared), suppressed: compared.suppressed };
    results.set(path, fixed.kind === "checked" ? { ...fixed, ...kept } : fixed);
  });
  return { ...linted, results, notices };
}

async function compareSides(run: Run, judge: Judge, checked: CheckedFile[], others: SelectedFile[]) {
  const { oldSide } = judge;
  if (isOldSideOfNoUse(judge, checked)) {
    const none: Partners = { partners: new Map(), gone: new Map(), failures: new Map() };
    return { byOwnConfig: none, byTodaysConfig: none };
  }
  const countsRepairs = repairCounter(run, checked);
  const partnersOf = (config: OldConfig, compared: (each: CheckedFile) => Omit<ComparedFile, "file">) => {
    const files: ComparedFile[] = [
      ...checked.flatMap((each) => (each.result.parses ? { file: each.file, ...compared(each) } : [])),
      ...others.flatMap((file) => (file.bytes || file.status === "deleted" ? { file } : [])),
    ].sort((one, other) => (one.file.path < other.file.path ? -1 : 1));
    return findPartners(files, (jobs, side) =>
      side === "old" ? oldSide.lint(jobs, config, run.runner.run) : run.runner.run(jobs, side),
    );
  };

  const byOwnConfig = await partnersOf("its own", (each) => ({
    findings: each.result.findings,
    countsRepairs: !oldSide.hasOwnConfig(each.file.path) && countsRepairs(each),
  }));
  const byTodaysConfig = checked.some(({ file }) => oldSide.hasOwnConfig(file.path))
    ? await partnersOf("today's", ({ file, result }) => ({
        findings: [...coveredErrors(judge, file.path, result.findings)],
      }))
    : byOwnConfig;
  return { byOwnConfig, byTodaysConfig };
}

/** After a change of packages, for one, every finding is reported whatever the old side had. */
function isOldSideOfNoUse(judge: Judge, checked: CheckedFile[]): boolean {
  const withFindings = checked.filter(({ result }) => result.findings.length > 0);
  const isLost = ({ file: { path }, result: { findings } }: CheckedFile) =>
    findings.every((finding) => judge.oldSide.isLost(path, finding)) && coveredErrors(judge, path, findings).size === 0;
  return withFindings.length > 0 && withFindings.every(isLost);
}

/** A file with findings has its old side linted anyway. A clean one has under `--ratchet`, and where it costs little. */
function repairCounter({ settings }: Run, checked: CheckedFile[]): (each: CheckedFile) => boolean {
  if (settings.ratchet) return () => true;
  // The compiler would check the whole old side.
  if (settings.tools.includes("tsc")) return () => false;
  const bytes = checked.reduce((sum, { file }) => sum + (file.oldBytes?.length ?? 0), 0);
  const isSmall = bytes <= MAX_BYTES_TO_COUNT_REPAIRS && settings.tools.length === 0;
  return ({ result }) => result.findings.length > 0 || (isSmall && result.isCheapToLint === true);
}

/** A finding that a comment now silences was not repaired. */
function notSilenced(gone: Finding[], { file, result }: CheckedFile): Finding[] {
  if (gone.length === 0) return gone;
  const [oldText, text] = [file.oldBytes!, file.bytes!].map((bytes) => decodeSource(bytes).text);
  const { before } = pairFindings({ text: oldText, findings: gone }, { text, findings: result.suppressed });
  const directives = new Directives(text);
  return before.map(({ finding }) => finding).filter(({ ruleId }) => !directives.turningOff(ruleId));
}
