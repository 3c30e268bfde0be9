// The text and the place of one review comment.
import type { RuleInfo } from "../../../protocol/report";
import { count, shorten } from "../../../shared/text";
import { codeBlock, plain } from "../markdown";
import { problemOf, ruleLink, severityName } from "../wording";
import { formatMarker } from "./marker";
import type { PlacedFinding, Remark } from "./remark";

export type Rules = Record<string, RuleInfo>;

export interface ReviewComment {
  path: string;
  start_line?: number;
  start_side?: "RIGHT";
  line: number;
  side: "RIGHT";
  body: string;
}

const MAX_DESCRIPTION_LENGTH = 200;
/** Later runs read this in posted comments, so it must not change. */
const NEEDS_JUDGEMENT = "**Needs judgement:**";
const SUGGESTION_BLOCK = /^(`{3,})suggestion\n[^]*?^\1$/gm;

export function describeFinding(finding: PlacedFinding, rules: Rules): string {
  const source = [finding.tool, ruleLink(finding.ruleId, rules)].filter(Boolean).join(": ");
  return `**${finding.isFollowUp ? "Follow-up" : severityName(finding)}:** ${problemOf(finding)}${source && ` (${source})`}`;
}

/** The remark must have an anchor. */
export function commentFor(remark: Remark, rules: Rules): ReviewComment {
  const { job, path, findings, unrepaired, omitted, safeBlock, fixCommand } = remark;
  const alternatives = remark.alternatives();
  const { start, end } = alternatives.at(0)?.block ?? remark.anchor!;
  const repaired = fixCommand ? findings.filter((finding) => !unrepaired?.includes(finding)) : [];
  const describe = (finding: PlacedFinding) => {
    const isElsewhere = finding.lines.start < start || finding.lines.start > end;
    return describeFinding(finding, rules) + (isElsewhere ? `, from line ${finding.lines.start}` : "");
  };

  const paragraphs = repaired.map(describe);
  if (omitted > 0) paragraphs.push(`The same fix repairs ${count(omitted, "more finding")}.`);
  if (safeBlock) {
    paragraphs.push(codeBlock("suggestion", safeBlock.lines));
  } else if (repaired.length > 0) {
    paragraphs.push(`GitHub cannot apply this fix as a suggestion. \`${fixCommand}\` makes it.`);
  }
  const others = findings.filter((finding) => !repaired.includes(finding));
  if (paragraphs.length > 0 && others.length > 0) paragraphs.push("That fix does not repair what follows.");
  for (const finding of others) {
    paragraphs.push(describe(finding));
    const { heldBack } = finding;
    if (!heldBack || heldBack.code === "off") continue;
    const isOffered = alternatives.some(({ description }) => description.includes(heldBack.reason));
    if (!isOffered) paragraphs.push(`The rule's fix is held back: ${plain(heldBack.reason)}.`);
  }
  for (const { description, block } of alternatives) {
    const heading = `${NEEDS_JUDGEMENT} ${plain(shorten(description, MAX_DESCRIPTION_LENGTH))}`;
    paragraphs.push(heading, codeBlock("suggestion", block.lines));
  }
  paragraphs.push(formatMarker({ job, findings: findings.map(({ key }) => key) }));

  const range = start < end && { start_line: start, start_side: "RIGHT" as const };
  return { path, ...range, line: end, side: "RIGHT", body: paragraphs.join("\n\n") };
}

/** Whether two comments offer the same code, and agree on whether it is safe. Their other words may differ. */
export function haveSameSuggestions(oneBody: string, otherBody: string): boolean {
  const offerIn = (body: string) =>
    JSON.stringify([body.replaceAll("\r\n", "\n").match(SUGGESTION_BLOCK), body.includes(`\n${NEEDS_JUDGEMENT}`)]);
  return offerIn(oneBody) === offerIn(otherBody);
}
