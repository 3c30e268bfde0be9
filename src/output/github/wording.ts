// Phrases that the review, the job summary and the annotations share.
import {
  oldFindingsByRule,
  SCOPES,
  totalsOf,
  type Finding,
  type Report,
  type RuleInfo,
  type Scope,
} from "../../protocol/report";
import { count, encodePath, shorten } from "../../shared/text";
import type { ActionResult } from "./job";
import { link, name, plain } from "./markdown";

/** The web address of a commit's files, such as `https://github.com/o/r/blob/ID`. */
export type BlobUrl = string;

const MAX_MESSAGE_LENGTH = 500;
const MAX_RULES = 50;
const MAX_RULE_LENGTH = 100;
const SHORT_ID_LENGTH = 7;
const DEFAULT_SCOPE: Scope = "lines";

export function severityName({ severity }: Pick<Finding, "severity">): string {
  return severity === 2 ? "Error" : "Warning";
}

export function totalsPhrase(report: Report): string {
  const { errors, warnings, old, repaired, filesChecked } = totalsOf(report);
  const kind = SCOPES[report.scope].findings === "new" ? "new " : "";
  const amounts = `${count(errors, `${kind}error`)} and ${count(warnings, `${kind}warning`)}`;
  const found = errors + warnings === 0 ? `no ${kind}problems` : amounts;
  const details = [repaired > 0 && `${repaired} repaired`, old > 0 && `${count(old, "old finding")} not shown`];
  const remark = details.filter(Boolean).join(", ");
  return `${found} in ${count(filesChecked, "file")} checked${remark && ` (${remark})`}`;
}

/** What `--ratchet` let through when the config changed, as a paragraph; none if it let nothing through. */
export function oldCountsByRule(report: Report): string[] {
  const rules = oldFindingsByRule(report);
  const named = rules.slice(0, MAX_RULES).map(([rule, amount]) => `${amount} ${name(shorten(rule, MAX_RULE_LENGTH))}`);
  const rest = rules.length > MAX_RULES ? `, and ${count(rules.length - MAX_RULES, "more rule")}` : "";
  return rules.length > 0 ? [`Old findings by rule: ${named.join(", ")}${rest}.`] : [];
}

export function baseSentence(id: string, baseName: string | undefined): string {
  const shortId = name(id.slice(0, SHORT_ID_LENGTH));
  const isNamed = baseName !== undefined && !id.startsWith(baseName);
  return `Compared with ${isNamed ? `${name(baseName)} at` : "commit"} ${shortId}.`;
}

/** As plain text, for formats that have no other place for the changed file that led to a finding. */
export function messageWithCause({ message, causedBy }: Finding): string {
  return causedBy === undefined ? message : `${message} (Caused by the change to ${causedBy}.)`;
}

function causeOf({ causedBy, origin }: Finding): string {
  if (causedBy !== undefined) return ` *Caused by the change to ${name(causedBy)}.*`;
  return origin === "elsewhere" ? " *Caused by a change elsewhere in this file.*" : "";
}

export function problemOf(finding: Finding): string {
  return plain(shorten(finding.message, MAX_MESSAGE_LENGTH)) + causeOf(finding);
}

/** The flags with which the command makes the fixes that this job found. */
export function fixFlags({ prettier, report: { scope } }: ActionResult): string {
  return `${scope === DEFAULT_SCOPE ? "" : `--scope ${scope} `}${prettier ? "--prettier " : ""}--fix`;
}

export function ruleLink(ruleId: string | null, rules: Record<string, RuleInfo>): string {
  return ruleId === null ? "" : link(name(ruleId), rules[ruleId]?.url);
}

export function placeLink(path: string, line: number, blobUrl: BlobUrl | undefined): string {
  return link(name(`${path}:${line}`), blobUrl && `${blobUrl}/${encodePath(path)}#L${line}`);
}
