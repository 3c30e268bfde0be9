// Phrases that the review and the job summary share.
import type { Finding, RuleInfo, Totals } from "../report";
import { count, link, name } from "./markdown";

/** The web address of a commit's files, such as `https://github.com/o/r/blob/ID`. */
export type BlobUrl = string;

export function severityName({ severity }: Pick<Finding, "severity">): string {
  return severity === 2 ? "Error" : "Warning";
}

export function totalsPhrase({ errors, warnings, filesChecked }: Totals): string {
  const found = errors + warnings === 0 ? "no problems" : `${count(errors, "error")} and ${count(warnings, "warning")}`;
  return `${found} in ${count(filesChecked, "file")} checked`;
}

export function ruleLink(ruleId: string | null, rules: Record<string, RuleInfo>): string {
  return ruleId === null ? "" : link(name(ruleId), rules[ruleId]?.url);
}

export function placeLink(path: string, line: number, blobUrl: BlobUrl | undefined): string {
  // Going through UTF-8 replaces the lone surrogates that `encodeURIComponent` throws on.
  const encodedPath = Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
  return link(name(`${path}:${line}`), blobUrl && `${blobUrl}/${encodedPath}#L${line}`);
}
