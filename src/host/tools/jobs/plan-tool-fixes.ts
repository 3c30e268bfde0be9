// The tools' fixes go through the same checks as those of ESLint's rules.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { ChangedText, JobSettings } from "../../../protocol/messages";
import { SCOPES, type Finding, type HeldBack, type ToolName } from "../../../protocol/report";
import { changedSpans, decodeSource, type Span } from "../../../shared/text";
import { planFixes, type FixPlan, type Linted } from "../../fix";
import type { ToolSource } from "../source";
import { readWithoutRules, swapsKeywords, UNREAD } from "./reading";
import { byPlace, identityOf, type ToolFile } from "./tool-file";
import { editsBetween, lintWithWholeFixes } from "./whole-file-fixes";

export interface FixRequest {
  file: ToolFile;
  given: ChangedText;
  settings: JobSettings;
  /** The job's text, with the fixes of ESLint's rules. */
  text: string;
  changed: readonly Span[] | undefined;
  /** Those to report, of all findings of a version. */
  keepInScope(findings: Finding[], text: string, changed: readonly Span[] | undefined): Finding[];
}

/** `planFixes` cannot wait for a tool. So it is stopped at a text that is not linted yet, and started again. */
class NotLinted extends Error {
  constructor(readonly text: string) {
    super("This text has not been linted yet.");
  }
}

export async function planToolFixes(request: FixRequest): Promise<FixPlan> {
  const { file, text, changed, keepInScope } = request;
  const wanted = keepInScope(await file.lint(text), text, changed);
  const wholeFixers = file.linters.filter(({ adapter }) =>
    wanted.some((finding) => finding.tool === adapter.name && file.mayBeFixedWhole(finding)),
  );
  for (const tool of file.linters) fixWorkingFileAhead(request, tool, wanted).catch(() => {});
  const lint = async (version: string) => {
    const found = file.linters.map((tool) =>
      wholeFixers.includes(tool) ? lintWithWholeFixes(file, tool, version) : file.lint(version, [tool]),
    );
    return (await Promise.all(found)).flat().sort(byPlace);
  };
  const [all, changesOldSide] = await Promise.all([
    lint(text),
    Promise.all(wholeFixers.map((tool) => wouldChangeOldSide(request, tool))),
  ]);
  const findings = keepInScope(all, text, changed);
  if (!findings.some(({ fix }) => fix)) return { findings };

  // A fixed file is used whole or not at all.
  const held = new Map<ToolName | undefined, HeldBack>();
  const countFixes = (some: Finding[], name: ToolName) => some.filter(({ tool, fix }) => fix && tool === name).length;
  wholeFixers.forEach(({ adapter }, at) => {
    const isWider = changesOldSide[at] || countFixes(all, adapter.name) > countFixes(findings, adapter.name);
    if (isWider) held.set(adapter.name, reachesOldCode(adapter.title, request.settings));
  });
  let plan = await planWithout(held, request, lint);
  const isWhole = ({ tool }: Finding) => wholeFixers.some(({ adapter }) => adapter.name === tool);
  const refused = plan.findings.filter((finding) => finding.heldBack && isWhole(finding));
  for (const { tool, heldBack } of refused) if (!held.has(tool)) held.set(tool, withTheRest(heldBack!));
  if (refused.length > 0) plan = await planWithout(held, request, lint);

  const ownReasons = new Map(refused.map((finding) => [identityOf(finding), finding.heldBack]));
  const withReason = (finding: Finding, at: number) =>
    held.has(finding.tool) && findings[at].fix
      ? { ...findings[at], heldBack: ownReasons.get(identityOf(finding)) ?? held.get(finding.tool) }
      : finding;
  return { ...plan, findings: plan.findings.map(withReason) };
}

/** The check of a partly staged file's fixes will ask for this, and meet any failure. It can run beside the rest. */
async function fixWorkingFileAhead({ file, given, settings, text }: FixRequest, tool: ToolSource, wanted: Finding[]) {
  const own = wanted.filter((finding) => finding.tool === tool.adapter.name);
  if (!settings.writesFixes || !given.isPartlyStaged || !own.some((one) => one.fix ?? file.mayBeFixedWhole(one)))
    return;
  if (!own.some(({ fix }) => fix) && (await tool.fix(file.versionOf(text))) === text) return;
  await tool.fix(file.versionOf(decodeSource(readFileSync(path.join(settings.root, file.path))).text));
}

/** With today's config, which is the one that fixes the new side. */
async function wouldChangeOldSide({ file, given, settings, text }: FixRequest, tool: ToolSource): Promise<boolean> {
  if (!given.oldBytes || SCOPES[settings.scope].findings === "all") return false;
  const edits = editsBetween(text, await tool.fix(file.versionOf(text)));
  // Lines that were only added have no old side, which saves a run.
  const additions = text === file.source.text ? (given.hunks?.filter(({ oldCount }) => oldCount === 0) ?? []) : [];
  const added = changedSpans(text, additions);
  if (edits.every(({ range }) => added.some(([start, end]) => start <= range[0] && range[1] < end))) return false;
  const old = decodeSource(given.oldBytes).text;
  return (await tool.fix(file.versionOf(old))) !== old;
}

function reachesOldCode(title: string, { fixCommand }: JobSettings): HeldBack {
  const problem = `${title} fixes only whole files, and would also change old code in this one`;
  return { code: "outside-change", reason: `${problem} (\`${fixCommand} --scope files\` applies it)` };
}

function withTheRest({ code }: HeldBack): HeldBack {
  return { code, reason: "the tool fixes only whole files, and another of its fixes in this one is held back" };
}

async function planWithout(
  held: ReadonlyMap<ToolName | undefined, HeldBack>,
  { file, given, settings, text, changed, keepInScope }: FixRequest,
  lint: (text: string) => Promise<Finding[]>,
): Promise<FixPlan> {
  const linted = new Map<string, Finding[]>();
  const learn = async (version: string) => {
    const findings = await lint(version);
    for (const finding of findings) if (held.has(finding.tool)) delete finding.fix;
    linted.set(version, findings);
  };
  const allIn = (version: string) => {
    if (!linted.has(version)) throw new NotLinted(version);
    return linted.get(version)!;
  };
  let needsTree = false;
  const relint = (version: string, spans: readonly Span[] | undefined): Linted => {
    const findings = keepInScope(allIn(version), version, spans);
    needsTree ||= findings.some(({ fix }) => fix && !swapsKeywords(version, fix));
    const told = new Set(findings.map(identityOf));
    return { findings, others: allIn(version).filter((finding) => !told.has(identityOf(finding))), silenced: [] };
  };

  await learn(text);
  const first = relint(text, changed);
  if (!first.findings.some(({ fix }) => fix)) return { findings: first.findings };
  const filename = path.join(settings.root, file.path);
  let reading = UNREAD;
  for (;;) {
    if (needsTree && reading === UNREAD) reading = readWithoutRules(filename, text, file.linters);
    try {
      const plan = planFixes({
        ...first,
        ...reading,
        filename,
        source: { ...file.source, text },
        changed,
        scope: settings.scope,
        unsafeFixes: settings.unsafeFixes,
        screenOnly: settings.fixWork === "screen",
        appliedTogether: settings.fixWork === "apply" && !given.isPartlyStaged,
        fixCommand: settings.fixCommand,
        relint,
        lintWith: (version, ruleIds) => allIn(version).filter(({ ruleId, fatal }) => fatal || ruleIds.includes(ruleId)),
      });
      // A later pass may have met an edit that needs the tree.
      if (!needsTree || reading !== UNREAD) return plan;
    } catch (error) {
      if (!(error instanceof NotLinted)) throw error;
      await learn(error.text);
    }
  }
}
