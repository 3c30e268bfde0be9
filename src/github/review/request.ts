import type { operations } from "@octokit/openapi-types";
import type { RuleInfo } from "../../report";
import { count, shorten } from "../../text";
import { combinedReport, jobKey, type JobResult } from "../job";
import { codeBlock, link, linesWithin, plain } from "../markdown";
import { placeLink, problemOf, ruleLink, severityName, totalsPhrase, type BlobUrl } from "../wording";
import { formatMarker } from "./marker";
import type { ReviewPlan } from "./plan";
import type { PlacedFinding, Remark } from "./remarks";

export type ReviewRequest = NonNullable<
  operations["pulls/create-review"]["requestBody"]
>["content"]["application/json"];
type ReviewComment = NonNullable<ReviewRequest["comments"]>[number];
type Rules = Record<string, RuleInfo>;

export interface Links {
  blobUrl?: BlobUrl;
  /** The page that shows the job summary. */
  runUrl?: string;
}

/** Leaves room, under GitHub's 65,536 characters, for the marker and the sentences around the list. */
const MAX_LIST_BYTES = 50_000;
const MAX_DESCRIPTION_LENGTH = 200;

function describe(finding: PlacedFinding, rules: Rules): string {
  const rule = ruleLink(finding.ruleId, rules);
  return `**${finding.isFollowUp ? "Follow-up" : severityName(finding)}:** ${problemOf(finding)}${rule && ` (${rule})`}`;
}

function commentFor(remark: Remark, rules: Rules): ReviewComment {
  const { job, path, findings, omitted, safeBlock } = remark;
  const alternatives = remark.alternatives();
  const { start, end } = alternatives.at(0)?.block ?? remark.anchor!;
  const { heldBack } = findings[0];

  const paragraphs = findings.map((finding) => {
    const isElsewhere = finding.lines.start < start || finding.lines.start > end;
    return describe(finding, rules) + (isElsewhere ? `, from line ${finding.lines.start}` : "");
  });
  if (omitted > 0) paragraphs.push(`The same fix repairs ${count(omitted, "more finding")}.`);
  if (safeBlock) {
    paragraphs.push(codeBlock("suggestion", safeBlock.lines));
  } else if (remark.isFixable) {
    paragraphs.push("GitHub cannot apply this fix as a suggestion. `hunklint --fix` makes it.");
  } else if (heldBack && heldBack.code !== "off" && alternatives.length === 0) {
    paragraphs.push(`The rule's fix is held back: ${plain(heldBack.reason)}.`);
  }
  for (const { description, block } of alternatives) {
    const heading = `**Needs judgement:** ${plain(shorten(description, MAX_DESCRIPTION_LENGTH))}`;
    paragraphs.push(heading, codeBlock("suggestion", block.lines));
  }
  paragraphs.push(formatMarker({ job, findings: findings.map(({ key }) => key) }));

  const range = start < end && { start_line: start, start_side: "RIGHT" };
  return { path, ...range, line: end, side: "RIGHT", body: paragraphs.join("\n\n") };
}

export function requestFor(plan: ReviewPlan, results: readonly JobResult[], links: Links): ReviewRequest {
  const report = combinedReport(results);
  const listed = plan.listed.flatMap(({ path, findings }) => findings.map((finding) => ({ path, finding })));
  const rows = linesWithin(
    listed.map(({ path, finding }) => {
      return `- ${placeLink(path, finding.lines.start, links.blobUrl)} ${describe(finding, report.rules)}`;
    }),
    MAX_LIST_BYTES,
  );
  const overflow = plan.overflow + listed.length - rows.length;
  const summary = link("job summary", links.runUrl);

  const paragraphs = [`**hunklint** found ${totalsPhrase(report)}.`];
  if (plan.comments.some(({ safeBlock }) => safeBlock)) {
    paragraphs.push("Suggestions are safe fixes unless marked otherwise, and can be committed as one batch.");
  }
  if (rows.length > 0) paragraphs.push("These could not be placed on the diff:", rows.join("\n"));
  if (overflow > 0) paragraphs.push(`The ${summary} lists ${count(overflow, "more finding")}.`);
  if (report.unchecked.length > 0) {
    paragraphs.push(`${count(report.unchecked.length, "file")} could not be checked; the ${summary} says why.`);
  }
  const findings = listed.slice(0, rows.length).map(({ finding }) => finding.key);
  paragraphs.push(formatMarker({ job: jobKey(results[0]), findings }));

  return {
    ...(report.head !== undefined && { commit_id: report.head }),
    event: "COMMENT",
    body: paragraphs.join("\n\n"),
    comments: plan.comments.map((remark) => commentFor(remark, report.rules)),
  };
}
