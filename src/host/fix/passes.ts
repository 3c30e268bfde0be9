import type { Fix } from "../../lint/engine";
import type { Finding, HeldBack } from "../../protocol/report";
import type { Span, TextEdit } from "../../shared/text";
import { editsOf, extentOf, screenFixes } from "./candidates";
import { HELD_BACK, MAX_PASSES } from "./held-back";
import { composeEdits, mergeSpans, OffsetMap } from "./offset-map";
import { runPass } from "./pass";
import type { Draft, FixInput, ReasonToHoldBack } from "./types";

/** One fix that was applied, in any pass. */
export interface AppliedFix {
  finding: Finding;
  /** What it edited in the original text, together with the fixes that it cannot do without. */
  span: Span;
  /** Where the range that its rule gave starts, in the original text. */
  start: number;
}

export interface FixedText {
  /** Of the original text, through all passes. */
  edits: TextEdit[];
  applied: AppliedFix[];
  final: Draft;
  /** For findings of every pass. */
  heldBack: Map<Finding, HeldBack>;
  /** The fixes that led back to an earlier text, if any did. */
  circle: AppliedFix[];
}

export const UNUSED_DIRECTIVE = "unused directive";

export const ruleNameOf = ({ ruleId }: Finding) => ruleId ?? UNUSED_DIRECTIVE;

export function firstDraft({ source, findings, others, silenced, sourceCode, changed }: FixInput): Draft {
  return { text: source.text, findings, others, silenced, sourceCode, changed: changed && mergeSpans(changed) };
}

/** Fixes and lints in turn, until nothing changes. `reasonByPlace` gets a fix's start in the original text. */
export function fixInPasses(
  input: FixInput,
  reasonByRule: ReasonToHoldBack,
  reasonByPlace: (finding: Finding, start: number) => HeldBack | undefined,
): FixedText {
  const heldBack = new Map<Finding, HeldBack>();
  const failed = new Set<string>();
  const passes: { text: string; applied: AppliedFix[] }[] = [];
  let draft = firstDraft(input);
  let edits: TextEdit[] = [];
  let circleStart = -1;

  for (;;) {
    const offsets = new OffsetMap(edits);
    const startOf = ({ range }: Fix) => offsets.backward(range)[0];
    const screening = screenFixes(
      input,
      draft,
      (finding, fix, sourceCode) => reasonByRule(finding, fix, sourceCode) ?? reasonByPlace(finding, startOf(fix)),
    );
    const identityOf = ({ ruleId, fix }: Finding) => `${ruleId} ${startOf(fix!)}`;
    const mayGoOn = passes.length < MAX_PASSES && circleStart === -1;
    const pass = mayGoOn && runPass(input, draft, screening, ({ finding }) => failed.has(identityOf(finding)));
    for (const [finding, reason] of screening.heldBack) {
      heldBack.set(finding, reason);
      if (reason !== HELD_BACK.untried) failed.add(identityOf(finding));
    }
    if (!pass) break;

    const runOf = new Map(pass.inseparable.flatMap((run) => run.map((fix) => [fix, run])));
    const applied = pass.applied.map((fix) => ({
      finding: fix.finding,
      span: offsets.backward(extentOf(editsOf(runOf.get(fix) ?? [fix]))),
      start: startOf(fix.finding.fix!),
    }));
    passes.push({ text: draft.text, applied });
    draft = pass.result;
    edits = composeEdits(edits, editsOf(pass.applied), draft.text);
    circleStart = passes.findIndex(({ text }) => text === pass.result.text);
  }

  for (const finding of draft.findings) {
    if (finding.fix && !heldBack.has(finding)) heldBack.set(finding, HELD_BACK.unsettled);
  }
  return {
    edits,
    applied: passes.flatMap(({ applied }) => applied),
    final: draft,
    heldBack,
    circle: circleStart === -1 ? [] : passes.slice(circleStart).flatMap(({ applied }) => applied),
  };
}
