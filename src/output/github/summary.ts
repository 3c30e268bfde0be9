import { SCOPES, totalsOf, type Report } from "../../protocol/report";
import { count, PlaceMap, printable } from "../../shared/text";
import { combinedReport, type ActionResult } from "./job";
import { codeBlock, linesWithin, name, plain } from "./markdown";
import {
  baseSentence,
  fixFlags,
  oldCountsByRule,
  placeLink,
  problemOf,
  ruleLink,
  severityName,
  totalsPhrase,
  type BlobUrl,
} from "./wording";

// GitHub shows nothing at all of a summary that is over 1 MiB. These add up to less.
const MAX_TABLE_BYTES = 700_000;
const MAX_PATCH_BYTES = 60_000;
const MAX_LIST_BYTES = 40_000;

export interface SummaryOptions {
  blobUrl?: BlobUrl;
  /** What became of the review and the upload, a sentence each. */
  notes: readonly string[];
  /** The safe fixes as a diff, when no review offers them. */
  patch?: string;
}

function* tableRows({ files, rules }: Report, blobUrl: BlobUrl | undefined): Generator<string> {
  for (const severity of [2, 1]) {
    for (const { path, text, findings, fix } of files) {
      if (!findings.some((finding) => finding.severity === severity)) continue;
      const places = new PlaceMap(text);
      const repaired = new Set(fix?.groups.flatMap((group) => group.findings));
      for (const [index, finding] of findings.entries()) {
        if (finding.severity !== severity) continue;
        const place = placeLink(path, places.linesOf(finding).start, blobUrl);
        const cells = [severityName(finding), place, problemOf(finding), ruleLink(finding.ruleId, rules)];
        yield `| ${cells.join(" | ")} | ${repaired.has(index) ? "safe" : ""} |`;
      }
    }
  }
}

function bulletList(items: readonly string[]): string {
  const rows = linesWithin(
    items.map((item) => `- ${item}`),
    MAX_LIST_BYTES,
  );
  return rows.concat(rows.length < items.length ? `- and ${items.length - rows.length} more` : []).join("\n");
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}

function fixCommand(result: ActionResult): string {
  const { directory, config, report } = result;
  const words = ["hunklint"];
  if (report.base !== undefined && SCOPES[report.scope].files !== "all") words.push("--base", report.base);
  if (config !== undefined) words.push("--config", shellWord(config));
  const command = `${words.join(" ")} ${fixFlags(result)}`;
  return directory === "." ? command : `(cd ${shellWord(`./${directory}`)} && ${command})`;
}

function patchSection(patch: string): string {
  // A terminal or a browser would act on control characters, and a copy of the patch would lose them.
  if (Buffer.byteLength(patch) > MAX_PATCH_BYTES || /[^\P{Cc}\t\n]|\uFFFD/u.test(patch)) {
    return "The patch does not fit on this page. With `--format patch` in place of `--fix`, the command prints it.";
  }
  const diff = codeBlock("diff", patch.replace(/\n$/, "").split("\n"));
  return `<details><summary>The same fixes as a patch for <code>git apply</code></summary>\n\n${diff}\n\n</details>`;
}

/** The job summary, in Markdown. Its totals are true even where its table is cut. */
export function jobSummary(results: readonly ActionResult[], { blobUrl, notes, patch }: SummaryOptions): string {
  const report = combinedReport(results);
  const totals = totalsOf(report);
  const findingCount = totals.errors + totals.warnings;
  const sections = [`## hunklint found ${totalsPhrase(report)}`];
  if (report.base !== undefined) sections.push(baseSentence(report.base, report.baseName));
  sections.push(...oldCountsByRule(report));

  const remarks = notes.concat(report.notices);
  if (remarks.length > 0) sections.push(bulletList(remarks.map(plain)));
  if (report.unchecked.length > 0) {
    const items = report.unchecked.map(({ path, reason, remedy }) => `${name(path)}: ${plain(`${reason} ${remedy}`)}`);
    sections.push(`### ${count(items.length, "file")} could not be checked`, bulletList(items));
  }
  if (totals.fixable > 0) {
    const commands = new Set(results.filter((result) => totalsOf(result.report).fixable > 0).map(fixCommand));
    sections.push(
      `This command makes the safe fixes for ${count(totals.fixable, "finding")}, in a checkout of the branch:`,
      codeBlock("sh", linesWithin(commands, MAX_LIST_BYTES)),
    );
    if (patch) sections.push(patchSection(patch));
  }
  if (findingCount > 0) {
    const rows = linesWithin(tableRows(report, blobUrl), MAX_TABLE_BYTES);
    sections.push(
      ["| Level | Place | Problem | Rule | Fix |", "| --- | --- | --- | --- | --- |"].concat(rows).join("\n"),
    );
    if (rows.length < findingCount) {
      sections.push(`The table shows the first ${rows.length} of ${findingCount} findings. The log has them all.`);
    }
  }
  return `${sections.join("\n\n")}\n`;
}

export function failureSummary(problem: string, remedy: string): string {
  return `## hunklint could not do its job\n\n${plain(problem)}\n\n${plain(remedy)}\n`;
}
