import { createHash } from "node:crypto";
import type { FileReport, Report } from "../../protocol/report";
import { PlaceMap, printableJson } from "../../shared/text";
import { messageWithCause } from "../github";
import { filesWithFindings, ruleIdOf } from "./findings";

/** Enough to tell lines apart, and a bound on the work for a minified one. */
const FINGERPRINTED_LENGTH = 200;

/** GitLab's Code Quality report. */
export function gitlab(report: Report): string {
  return `${printableJson(filesWithFindings(report).flatMap(issuesOf))}\n`;
}

function issuesOf({ path, text, findings }: FileReport): object[] {
  const places = new PlaceMap(text);
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const { start, end } = places.linesOf(finding);
    const line = text.slice(places.gitLines.startOf(start), places.gitLines.startOf(start + 1));

    // GitLab tells new issues from old by fingerprint and drops repeats: it must survive a move, and be unique.
    const identity = JSON.stringify([path, ruleIdOf(finding), line.trim().slice(0, FINGERPRINTED_LENGTH)]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);

    return {
      type: "issue",
      check_name: ruleIdOf(finding),
      description: messageWithCause(finding),
      severity: finding.fatal ? "critical" : finding.severity === 2 ? "major" : "minor",
      fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex"),
      location: { path, lines: { begin: start, end } },
    };
  });
}
