// The order is that of a hook that runs them one by one: ESLint's fixes, the tools' fixes, and then the formatter.
import type { Checked, FixNewJob, HostResult, Job, JobSettings, LintJob } from "../../../protocol/messages";
import type { Finding, FixGroup, HeldBack } from "../../../protocol/report";
import { applyEdits, editBytes, type Span, type TextEdit } from "../../../shared/text";
import { mergeSpans, OffsetMap } from "../../fix";
import { combineGroups, followFindings, withFormatting } from "../../jobs";
import { editsOf, findRemaining, holdBackAll, moveFindings, withFix, type LintWhole } from "./fixed-file";
import { formatterOf } from "./formatter";
import { planToolFixes, type FixRequest } from "./plan-tool-fixes";
import { byPlace, type ToolFile } from "./tool-file";

export interface Hosts {
  /** Runs a job with ESLint's rules and Prettier alone. */
  run(job: Job): Promise<HostResult>;
  usesPrettier(path: string): boolean;
}

interface Request extends Pick<FixRequest, "changed" | "keepInScope"> {
  job: LintJob | FixNewJob;
  settings: JobSettings;
  file: ToolFile;
  hosted: Checked | undefined;
  hosts: Hosts;
  /** `hosted`, with the tools' findings in scope. */
  linted: Checked;
}

const ADDS_TYPE_ERROR: HeldBack = { code: "conflict", reason: "with this file's fixes, tsc finds a new error in it" };
const UNPARSED: HeldBack = { code: "syntax", reason: "a tool cannot parse the file" };

export const isPrettiers = ({ ruleId, tool }: Finding) => ruleId === "prettier" && !tool;

export async function addFixes(request: Request): Promise<Checked> {
  const { job, settings, file, hosted, hosts } = request;
  const { text } = file.source;
  if (request.linted.findings.some(({ fatal, tool }) => fatal && tool)) return holdBackAll(request.linted, UNPARSED);
  const lintByRules = lintingInHost(request);

  let checked = await withToolFixes(request);
  let typeErrors = checked.findings.filter(({ tool }) =>
    file.programCheckers.some(({ adapter }) => adapter.name === tool),
  );
  const lintGroups = checked.fix?.groups ?? [];
  if (file.programCheckers.length > 0 && lintGroups.some(({ ruleIds }) => ruleIds.some((id) => id !== "prettier"))) {
    const checkTypes: LintWhole = (version) => file.lint(version, file.programCheckers);
    const { caused, origins } = await findRemaining(checkTypes, text, editsOf(lintGroups), typeErrors);
    if (caused.length > 0) checked = holdBackAll(checked, ADDS_TYPE_ERROR);
    else typeErrors = origins;
  }

  const isHostsText = (edits: TextEdit[]) => applyEdits(text, edits) === applyEdits(text, editsOf(hosted?.fix?.groups));
  /** `formatRuleId` names the findings that no linter gives again. */
  async function settle(result: Checked, formatRuleId?: string): Promise<Checked> {
    const groups = result.fix?.groups ?? [];
    const edits = editsOf(groups);
    if (edits.length === 0) return result.fix ? withFix(result, text, [], result.findings) : result;
    const remainingOf = async (lint: LintWhole) => {
      const { kept, caused } = await findRemaining(lint, text, edits, result.findings);
      return [...kept, ...caused];
    };
    const [ofTools, ofRules] = await Promise.all([
      remainingOf((version) => file.lint(version)),
      hosted?.fix && isHostsText(edits) ? hosted.fix.remaining : remainingOf(lintByRules),
    ]);
    const ofFormatter = result.fix!.remaining.filter(({ ruleId }) => ruleId === formatRuleId);
    return withFix(result, text, groups, [
      ...ofTools,
      ...ofRules,
      ...moveFindings(typeErrors, text, edits),
      ...ofFormatter,
    ]);
  }

  checked = await settle(checked);
  const edits = editsOf(checked.fix?.groups);
  if (hosts.usesPrettier(file.path)) {
    if (isHostsText(edits)) return checked;
    const findings = checked.findings.filter((finding) => !isPrettiers(finding));
    const fix = checked.fix && withFix({ ...checked, findings }, text, checked.fix.groups, checked.fix.remaining).fix;
    const linted = { ...checked, findings, fix, notices: [] };
    const formatted = await hosts.run({ kind: "fix-new-findings", file: job.file, oldFindings: [], linted });
    return formatted?.kind === "checked" ? settle(formatted, "prettier") : checked;
  }

  const tool = file.formatter;
  const isFormatted = tool && file.verdicts.get(tool)!.isFormatted;
  if (!tool || (edits.length === 0 && isFormatted)) return checked;
  const formatter = formatterOf(tool, file.versionOf(text), isFormatted);
  const lintWhole: LintWhole = async (version) =>
    (await Promise.all([file.lint(version), lintByRules(version)])).flat().sort(byPlace);
  const formatted = await withFormatting({ job, settings, formatter, linted: checked, lintWhole });
  return formatted.kind === "checked" ? settle(formatted, formatter.ruleId) : checked;
}

function lintingInHost({ job, file, hosted, hosts }: Request): LintWhole {
  const known = new Map<string, Promise<Finding[]>>();
  const lint = async (text: string) => {
    const bytes = editBytes(job.file.bytes, [{ range: [0, file.source.text.length], text }]);
    const result = await hosts.run({ kind: "lint-to-compare", file: { ...job.file, bytes } });
    return result?.kind === "checked" ? result.findings : [];
  };
  return async (text) => (hosted ? (known.get(text) ?? known.set(text, lint(text)).get(text)!) : []);
}

/** Its `fix.remaining` is still that of the host's fixes. */
async function withToolFixes({ job, settings, file, linted, changed, keepInScope }: Request): Promise<Checked> {
  const { text } = file.source;
  const earlier = linted.fix?.groups ?? [];
  const edits = editsOf(earlier);
  const isOurs = ({ tool }: Finding) => file.linters.some(({ adapter }) => adapter.name === tool);
  const ours = linted.findings.filter(isOurs);
  // An earlier fix can make work for a tool, as by turning `var` into a `let` that could be `const`.
  const mayHaveFixes = edits.length > 0 || ours.some((finding) => finding.fix ?? file.mayBeFixedWhole(finding));
  if (settings.fixWork === "none" || !mayHaveFixes) return linted;

  const plan = await planToolFixes({
    file,
    given: job.file,
    settings,
    text: applyEdits(text, edits),
    changed: changed && edits.length > 0 ? carry(changed, edits) : changed,
    keepInScope,
  });
  const groups = plan.fix?.groups ?? [];
  const findings = edits.length === 0 ? plan.findings : withReasonsOf(plan.findings, { text, findings: ours }, edits);
  const all = [...linted.findings.filter((finding) => !isOurs(finding)), ...findings].sort(byPlace);
  if (!plan.fix && !linted.fix) return { ...linted, findings: all };
  const fix = { remaining: [], ...plan.fix, ...linted.fix, groups: joinGroups(text, earlier, groups) };
  return { ...linted, findings: all, fix };
}

function carry(changed: readonly Span[], edits: TextEdit[]): Span[] {
  const offsets = new OffsetMap(edits);
  return mergeSpans(changed.map((span) => offsets.forward(span)));
}

/** The findings of the text as written, with what was decided about them in the edited text. */
function withReasonsOf(planned: Finding[], written: { text: string; findings: Finding[] }, edits: TextEdit[]) {
  const pairs = [...followFindings(written, edits, planned)];
  const reasons = new Map(pairs.map(([later, earlier]) => [earlier, later.heldBack]));
  return written.findings.map((one) => (reasons.get(one) ? { ...one, heldBack: reasons.get(one) } : one));
}

/** `later` edits what `earlier` makes of the text. Each joined group names the rules of all later ones. */
function joinGroups(text: string, earlier: FixGroup[], later: FixGroup[]): FixGroup[] {
  if (earlier.length === 0 || later.length === 0) return [...earlier, ...later];
  const ruleIds = [...new Set(later.flatMap((group) => group.ruleIds))];
  const joined = combineGroups(
    text,
    earlier,
    later.map(({ edits }) => edits),
    ruleIds[0],
  );
  return joined.map((group) =>
    group.ruleIds.includes(ruleIds[0])
      ? { ...group, ruleIds: [...new Set([...group.ruleIds, ...ruleIds])].sort() }
      : group,
  );
}
