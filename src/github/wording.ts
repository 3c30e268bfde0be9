// Phrases that the review and the job summary share.
import { totalsOf, type Finding, type Report, type RuleInfo } from "../report";
import { count, encodePath, shorten } from "../text";
import { link, name, plain } from "./markdown";

/** The web address of a commit's files, such as `https://github.com/o/r/blob/ID`. */
export type BlobUrl = string;

const MAX_MESSAGE_LENGTH = 500;

export function severityName({ severity }: Pick<Finding, "severity">): string {
  return severity === 2 ? "Error" : "Warning";
}

export function totalsPhrase(report: Report): string {
  const { errors, warnings, old, filesChecked } = totalsOf(report);
  const kind = report.scope === "introduced" ? "new " : "";
  const amounts = `${count(errors, `${kind}error`)} and ${count(warnings, `${kind}warning`)}`;
  const found = errors + warnings === 0 ? `no ${kind}problems` : amounts;
  return `${found} in ${count(filesChecked, "file")} checked${old > 0 ? ` (${count(old, "old finding")} not shown)` : ""}`;
}

export function problemOf({ message, origin }: Finding): string {
  const cause = origin === "elsewhere" ? " *Caused by a change elsewhere in this file.*" : "";
  return plain(shorten(message, MAX_MESSAGE_LENGTH)) + cause;
}

export function ruleLink(ruleId: string | null, rules: Record<string, RuleInfo>): string {
  return ruleId === null ? "" : link(name(ruleId), rules[ruleId]?.url);
}

export function placeLink(path: string, line: number, blobUrl: BlobUrl | undefined): string {
  return link(name(`${path}:${line}`), blobUrl && `${blobUrl}/${encodePath(path)}#L${line}`);
}
