// The text of the review itself. It has a row for each finding that has no comment, and its marker has their keys in
// the same order. Later runs rely on that order to take rows out.
import { count } from "../../../shared/text";
import { combinedReport, jobKey, type ActionResult } from "../job";
import { link, linesWithin } from "../markdown";
import { baseSentence, oldCountsByRule, placeLink, totalsPhrase, type BlobUrl } from "../wording";
import { describeFinding } from "./comment";
import { formatMarker, type Marker } from "./marker";
import type { ReviewPlan } from "./plan";

export interface Links {
  blobUrl?: BlobUrl;
  /** The page that shows the job summary. */
  runUrl?: string;
}

/** Leaves room, under GitHub's 65,536 characters, for the marker and the sentences around the list. */
const MAX_LIST_BYTES = 50_000;
const LIST_HEADING = "These could not be placed on the diff:";
const EMPTIED_LIST = "The findings that were listed here are gone, or have comments now.";

const isRow = (line: string) => line.startsWith("- ");

export function reviewBody(plan: ReviewPlan, results: readonly ActionResult[], links: Links): string {
  const report = combinedReport(results);
  const listed = plan.listed.flatMap((remark) => remark.findings.map((finding) => ({ remark, finding })));
  const rows = linesWithin(
    listed.map(({ remark: { path, fixCommand }, finding }) => {
      const row = `- ${placeLink(path, finding.lines.start, links.blobUrl)} ${describeFinding(finding, report.rules)}`;
      return fixCommand ? `${row}. \`${fixCommand}\` repairs it.` : row;
    }),
    MAX_LIST_BYTES,
  );
  const overflow = plan.overflow + listed.length - rows.length;
  const summary = link("job summary", links.runUrl);

  const base = report.base === undefined ? "" : ` ${baseSentence(report.base, report.baseName)}`;
  const paragraphs = [`**hunklint** found ${totalsPhrase(report)}.${base}`, ...oldCountsByRule(report)];
  if (plan.comments.some(({ safeBlock }) => safeBlock)) {
    paragraphs.push("Suggestions are safe fixes unless marked otherwise, and can be committed as one batch.");
  }
  if (rows.length > 0) paragraphs.push(LIST_HEADING, rows.join("\n"));
  if (overflow > 0) paragraphs.push(`The ${summary} lists ${count(overflow, "more finding")}.`);
  if (report.unchecked.length > 0) {
    paragraphs.push(`${count(report.unchecked.length, "file")} could not be checked; the ${summary} says why.`);
  }
  const findings = listed.slice(0, rows.length).map(({ finding }) => finding.key);
  paragraphs.push(formatMarker({ job: jobKey(results[0]), findings }));
  return paragraphs.join("\n\n");
}

/** The file of each finding in the marker. It is unknown if its name needed escapes, or someone edited the list. */
export function listedPaths(body: string, { findings }: Marker): (string | undefined)[] {
  const rows = body.split("\n").filter(isRow);
  if (rows.length !== findings.length) return [];
  return rows.map((row) => /^- \[?`([^`]+):\d+`/.exec(row)?.[1]);
}

/** The body without the findings at these indexes of its marker. A list that someone edited keeps its text. */
export function withoutListed(body: string, marker: Marker, indexes: readonly number[]): string {
  const findings = marker.findings.filter((_, index) => !indexes.includes(index));
  let lines = body.split(/\r?\n/);
  if (lines.filter(isRow).length === marker.findings.length) {
    let rowIndex = 0;
    lines = lines.filter((line) => !isRow(line) || !indexes.includes(rowIndex++));
    if (findings.length === 0) lines = lines.map((line) => (line === LIST_HEADING ? EMPTIED_LIST : line));
  }
  return lines.join("\n").replace(formatMarker(marker), formatMarker({ ...marker, findings }));
}
