import type { Finding, FixGroup, HeldBack } from "../../protocol/report";
import { applyEdits, PlaceMap } from "../../shared/text";
import { editsOf, screenFixes } from "./candidates";
import { clusterEdits, joinClusters, type Cluster } from "./clusters";
import { classifyFixes } from "./fix-classes";
import { traceFindings } from "./outcomes";
import { firstDraft, ruleNameOf } from "./passes";
import { read, trialsFor } from "./reader";
import { fixWithRetries } from "./retries";
import { joinDependent } from "./stand-alone";
import type { FixInput, FixPlan } from "./types";

/** Works out which fixes of a file are safe, and what they make of it. It writes nothing. */
export function planFixes(input: FixInput): FixPlan {
  if (!input.findings.some(({ fix }) => fix)) return { findings: input.findings };
  if (input.screenOnly) return { findings: screened(input) };
  const { text } = input.source;
  const places = new PlaceMap(text);
  const fixed = fixWithRetries(input);
  const { final, heldBack, conflictingRules } = fixed;

  const parses = (some: Cluster[]) => read(input, applyEdits(text, editsOf(some))).parses;
  const byLine = clusterEdits(text, places.gitLines, fixed);
  const clusters = input.appliedTogether ? byLine : joinDependent(byLine, parses, trialsFor(text)).map(joinClusters);
  const groups = clusters.map(toGroup);

  const findings = traceFindings(input.findings, places, clusters, fixed).map((outcome, index) => {
    const finding = input.findings[index];
    if ("remainsAs" in outcome) return withReason(finding, heldBack.get(outcome.remainsAs ?? finding));
    groups[outcome.repairedBy].findings.push(index);
    return finding;
  });
  const remaining = final.findings.map((finding) => withReason(finding, heldBack.get(finding)));
  return { findings, fix: { groups, remaining, ...(conflictingRules.length > 0 && { conflictingRules }) } };
}

function screened(input: FixInput): Finding[] {
  const { heldBack } = screenFixes(input, firstDraft(input), classifyFixes(input));
  return input.findings.map((finding) => withReason(finding, heldBack.get(finding)));
}

function toGroup({ edits, applied }: Cluster): FixGroup {
  return { edits, findings: [], ruleIds: [...new Set(applied.map(({ finding }) => ruleNameOf(finding)))].sort() };
}

function withReason(finding: Finding, heldBack: HeldBack | undefined): Finding {
  return heldBack && finding.fix ? { ...finding, heldBack } : finding;
}
