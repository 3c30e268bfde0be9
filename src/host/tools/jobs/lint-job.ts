import { withOrigins, withoutOldFindings } from "../../../lint/pairing";
import type { Checked, FixNewJob, JobSettings, LintJob } from "../../../protocol/messages";
import { SCOPES, type Finding } from "../../../protocol/report";
import { applyEdits, changedSpans, PlaceMap, type Span } from "../../../shared/text";
import { OffsetMap } from "../../fix";
import { addFixes, isPrettiers, type Hosts } from "./add-fixes";
import { editsOf } from "./fixed-file";
import { byPlace, type ToolFile } from "./tool-file";

const NOTHING_FOUND: Checked = {
  kind: "checked",
  findings: [],
  suppressed: [],
  parses: true,
  hiddenWarnings: 0,
  rules: {},
};

interface LintRequest {
  job: LintJob | FixNewJob;
  settings: JobSettings;
  file: ToolFile;
  /** What ESLint's rules and Prettier made of the same job, if either covers the file. */
  hosted: Checked | undefined;
  hosts: Hosts;
}

export function withToolFindings(hosted: Checked | undefined, file: ToolFile, findings: Finding[]): Checked {
  const base = hosted ?? NOTHING_FOUND;
  return {
    ...base,
    findings: [...base.findings, ...findings].sort(byPlace),
    parses: base.parses && !findings.some(({ fatal }) => fatal),
    rules: { ...base.rules, ...file.describeRules(findings) },
  };
}

/** Adds the tools' findings in scope, their fixes and their format. */
export async function lintJob(request: LintRequest): Promise<Checked> {
  const { job, settings, file, hosted } = request;
  const { text } = file.source;
  const wanted = SCOPES[settings.scope].findings;
  const all = await file.lint(text, file.tools);
  const isLinted = hosted !== undefined || file.tools.some((tool) => tool.isLinter);
  if (wanted === "new" && job.kind === "lint" && isLinted) return toCompareWithOldSide(request, all);

  const inScope = (findings: Finding[], version: string, spans: readonly Span[] | undefined): Finding[] => {
    if (!spans || wanted === "all") return findings;
    if (job.kind === "fix-new-findings") {
      const old = { text, findings: job.oldFindings.filter(({ tool }) => tool) };
      return withoutOldFindings(old, { text: version, findings }, spans);
    }
    const places = new PlaceMap(version);
    return findings.flatMap((finding) => file.onChangedLines(finding, places, spans) ?? []);
  };
  const isShown = ({ severity }: Finding) => severity === 2 || settings.warnings === "report";
  const changed = job.file.hunks && changedSpans(text, job.file.hunks);
  const found = inScope(all, text, changed);
  const shown = found.filter(isShown);
  const linted = withToolFindings(hosted, file, shown);
  const hidden = linted.hiddenWarnings + (settings.warnings === "count" ? found.length - shown.length : 0);
  // The result that the job carries has counted the tools' warnings too.
  const hiddenWarnings = (job.kind === "fix-new-findings" ? job.linted?.hiddenWarnings : undefined) ?? hidden;

  const keepInScope: typeof inScope = (...args) => inScope(...args).filter(isShown);
  const checked = await addFixes({ ...request, linted, changed, keepInScope });
  if (!checked.fix) return { ...checked, hiddenWarnings };

  const edits = editsOf(checked.fix.groups);
  let remaining = checked.fix.remaining.filter(isShown);
  if (wanted === "new" && changed && remaining.length > 0) {
    const offsets = new OffsetMap(edits);
    remaining = withOrigins(
      remaining,
      applyEdits(text, edits),
      changed.map((span) => offsets.forward(span)),
    );
  }
  const rules = { ...checked.rules, ...file.describeRules(remaining) };
  return { ...checked, rules, fix: { ...checked.fix, remaining }, hiddenWarnings };
}

/** Fixes and formats wait until it is known which findings are new. */
function toCompareWithOldSide({ file, hosted }: LintRequest, all: Finding[]): Checked {
  // Prettier does not wait in a file that ESLint's config leaves out.
  const hasFormatted = hosted?.findings.some(isPrettiers);
  const unformatted = hosted && hasFormatted ? { ...NOTHING_FOUND, notices: hosted.notices } : hosted;
  const mayChange =
    hasFormatted ||
    all.some((finding) => finding.fix ?? file.mayBeFixedWhole(finding)) ||
    [...file.verdicts.values()].some(({ isFormatted }) => isFormatted === false);
  return { ...withToolFindings(unformatted, file, all), ...(mayChange && { awaitsFormat: true }) };
}
