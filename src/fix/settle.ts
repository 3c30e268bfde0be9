import type { Fix } from "../engine";
import type { Finding, HeldBack } from "../report";
import { LineIndex, type Span, type TextEdit } from "../text";
import { editsOf, extentOf, screenFixes } from "./candidates";
import { classifyFixes, type Bar } from "./fix-classes";
import { HELD_BACK, MAX_PASSES, undoneBy } from "./held-back";
import { composeEdits, mergeSpans, OffsetMap } from "./offset-map";
import { runPass } from "./pass";
import type { Draft, FixInput } from "./types";

/** One fix that was applied, in any pass. */
export interface Application {
  finding: Finding;
  /** What it edited, in the original text. */
  span: Span;
  /** Where the range that its rule gave starts, in the original text. */
  origin: number;
}

export interface Settled {
  /** Of the original text, through all passes. */
  edits: TextEdit[];
  applications: Application[];
  final: Draft;
  /** For findings of every pass. */
  heldBack: Map<Finding, HeldBack>;
  conflictingRules: string[];
}

/** Rules that went round in a circle, by the line of the original text on which they did. */
type Conflicts = Map<number, Set<string>>;

const MAX_RESTARTS = 3;

export const ruleNameOf = ({ ruleId }: Finding) => ruleId ?? "unused directive";

export function firstDraft({ source, findings, sourceCode, changed }: FixInput): Draft {
  return { text: source.text, findings, sourceCode, changed: changed && mergeSpans(changed) };
}

/** Fixes until nothing changes. When fixes undo each other it starts again without them, so that none is half done. */
export function settle(input: FixInput): Settled {
  const lines = new LineIndex(input.source.text, "git");
  const barByClass = classifyFixes(input);
  const conflicts: Conflicts = new Map();
  const conflictingRules = new Set<string>();

  for (let restarts = 0; ; restarts++) {
    const { circle, ...settled } = runPasses(input, barByClass, (finding, origin) => {
      const rivals = conflicts.get(lines.lineAt(origin));
      return rivals?.has(ruleNameOf(finding)) ? undoneBy([...rivals].sort()) : undefined;
    });
    for (const { finding } of circle) conflictingRules.add(ruleNameOf(finding));
    if (circle.length === 0 || restarts === MAX_RESTARTS) {
      return { ...settled, conflictingRules: [...conflictingRules].sort() };
    }
    for (const { finding, origin } of circle) {
      const line = lines.lineAt(origin);
      conflicts.set(line, (conflicts.get(line) ?? new Set<string>()).add(ruleNameOf(finding)));
    }
  }
}

/** `circle` has the fixes that led back to an earlier text. */
function runPasses(
  input: FixInput,
  barByClass: Bar,
  barByConflict: (finding: Finding, origin: number) => HeldBack | undefined,
): Omit<Settled, "conflictingRules"> & { circle: Application[] } {
  const heldBack = new Map<Finding, HeldBack>();
  const failed = new Set<string>();
  const passes: { text: string; applications: Application[] }[] = [];
  let draft = firstDraft(input);
  let edits: TextEdit[] = [];
  let circleStart = -1;

  for (;;) {
    const offsets = new OffsetMap(edits);
    const originOf = ({ range }: Fix) => offsets.backward(range)[0];
    const screening = screenFixes(
      input,
      draft,
      (finding, fix, sourceCode) => barByClass(finding, fix, sourceCode) ?? barByConflict(finding, originOf(fix)),
    );
    const identityOf = ({ ruleId, fix }: Finding) => `${ruleId} ${originOf(fix!)}`;
    const mayGoOn = passes.length < MAX_PASSES && circleStart === -1;
    const pass = mayGoOn && runPass(input, draft, screening, ({ finding }) => failed.has(identityOf(finding)));
    for (const [finding, reason] of screening.heldBack) {
      heldBack.set(finding, reason);
      if (reason !== HELD_BACK.untried) failed.add(identityOf(finding));
    }
    if (!pass) break;

    const applications = pass.applied.map((fix) => ({
      finding: fix.finding,
      span: offsets.backward(extentOf(fix.edits)),
      origin: originOf(fix.finding.fix!),
    }));
    passes.push({ text: draft.text, applications });
    draft = pass.result;
    edits = composeEdits(edits, editsOf(pass.applied), draft.text);
    circleStart = passes.findIndex(({ text }) => text === pass.result.text);
  }

  for (const finding of draft.findings) {
    if (finding.fix && !heldBack.has(finding)) heldBack.set(finding, HELD_BACK.unsettled);
  }
  return {
    edits,
    applications: passes.flatMap(({ applications }) => applications),
    final: draft,
    heldBack,
    circle: circleStart === -1 ? [] : passes.slice(circleStart).flatMap(({ applications }) => applications),
  };
}
