import type { ReportingDescriptor, Result } from "sarif";
import type { RuleInfo } from "../../../protocol/report";
import { shorten } from "../../../shared/text";
import { literalMarkdown, literalText } from "./text";

/** GitHub's limit is 1,024, and escapes can double the length. */
const MAX_DESCRIPTION_LENGTH = 512;

const OWN_RULES: Record<string, RuleInfo> = {
  "hunklint/parse-error": { description: "The file does not parse, so no rule could check it", type: "problem" },
  "hunklint/directive": { description: "A directive comment is unused or not understood", type: "suggestion" },
  "hunklint/not-checked": { description: "The file could not be checked", type: "problem" },
};

/** GitHub refuses a rule that has no descriptions or no help, so one without docs gets them from its id. */
export function describeRule(
  id: string,
  level: Result.level,
  info: RuleInfo = OWN_RULES[id] ?? {},
): ReportingDescriptor {
  const description = shorten(info.description?.trim() || `The rule ${id}`, MAX_DESCRIPTION_LENGTH);
  const text = literalText(description);
  const url = webAddress(info.url);
  return {
    id,
    shortDescription: { text },
    fullDescription: { text },
    help: {
      text: url ? `${text}\n\n${url}` : text,
      markdown: literalMarkdown(description) + (url ? `\n\n[Documentation](${url})` : ""),
    },
    helpUri: url,
    defaultConfiguration: { level },
    properties: { tags: info.type ? [info.type] : [], "problem.severity": level },
  };
}

/** A rule may give anything as its address. This one is a valid URI that cannot end a Markdown link. */
function webAddress(url = ""): string | undefined {
  if (!/^https?:\/\/[^[]/.test(url) || !URL.canParse(url)) return undefined;
  const notInUri = /[^\w.~:/?#@!$&'*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/gi;
  return new URL(url).href.replace(notInUri, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
