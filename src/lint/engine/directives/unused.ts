import type { Fix, LintMessage } from "../../../protocol/report";
import { LineIndex, type Span } from "../../../shared/text";
import { Focus } from "../run/focus";
import { placeOf } from "../run/report";
import type { ResolvedConfig } from "../types/config";
import type { DisableDirective, LanguageSourceCode } from "../types/language";
import { namesIn } from "./comments";
import { isForOneLine, type Switch } from "./switches";

/**
 * To tell whether a changed comment is used, the code that it applies to must be linted too. Returns the spans with
 * that code added, or nothing if it takes the whole file.
 */
export function widenToSwitches(text: string, spans: readonly Span[], switches: readonly Switch[]): Span[] | undefined {
  const focus = new Focus(text, spans);
  const changed = switches.filter(({ directive }) => focus.touches((directive.node as { range: Span }).range));
  if (changed.some(({ directive }) => directive.type === "disable")) return undefined;
  const lines = changed.length > 0 ? new LineIndex(text, "ecmascript") : undefined;
  return [
    ...spans,
    ...changed.filter(isForOneLine).map(({ line }): Span => [lines!.startOf(line), lines!.startOf(line + 1)]),
  ];
}

function listRules(switches: Switch[]): string {
  const names = switches.flatMap(({ ruleId }) => (ruleId === null ? [] : `'${ruleId}'`));
  return names.length <= 2 ? names.join(" or ") : `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`;
}

function wording({ type }: DisableDirective, switches: Switch[]): string {
  const rules = listRules(switches);
  return type === "enable"
    ? `Unused eslint-enable directive (no matching eslint-disable directives were found${rules && ` for ${rules}`}).`
    : `Unused eslint-disable directive (no problems were reported${rules && ` from ${rules}`}).`;
}

/** Takes one name out of a comment's list, with one of the commas beside it. */
function removeName({ directive, ruleId }: Switch, sourceCode: LanguageSourceCode): Fix {
  const [from, to] = sourceCode.getRange(directive.node);
  const comment = sourceCode.text.slice(from, to);
  const listStart = from + comment.indexOf(directive.value, comment.indexOf(directive.type) + directive.type.length);
  const name = ruleId!.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const { 0: item, index } = new RegExp(`(?:^|\\s*,\\s*)(['"]?)${name}\\1(?:\\s*,\\s*|$)`).exec(directive.value)!;
  const [firstComma, lastComma] = [item.indexOf(","), item.lastIndexOf(",")];
  const [start, end] = firstComma === lastComma ? [0, item.length] : [firstComma, lastComma];
  return { range: [listStart + index + start, listStart + index + end], text: "" };
}

interface UnusedOptions {
  sourceCode: LanguageSourceCode;
  config: ResolvedConfig;
  severity: 1 | 2;
  disableFixes: boolean | undefined;
  /** Rules that are on and were not run, so that nothing is known of the comments that disable them. */
  skippedRules: ReadonlySet<string>;
}

export function unusedDirectives(switches: readonly Switch[], options: UnusedOptions): LintMessage[] {
  const { sourceCode, config, severity, disableFixes, skippedRules } = options;
  const isUnused = ({ isUsed, ruleId }: Switch) =>
    !isUsed && (ruleId === null ? skippedRules.size === 0 : !skippedRules.has(ruleId));
  const byComment = new Map<DisableDirective, Switch[]>();
  for (const each of switches.filter(isUnused))
    byComment.set(each.directive, [...(byComment.get(each.directive) ?? []), each]);

  return [...byComment].flatMap(([directive, unused]) => {
    const { line, column } = placeOf(sourceCode.getLoc(directive.node), config.language);
    const report = (about: Switch[], fix: Fix): LintMessage => ({
      ruleId: null,
      message: wording(directive, about),
      line,
      column,
      severity,
      ...(config.dialect.major < 10 && { nodeType: null }),
      ...(!disableFixes && { fix }),
    });
    // A space keeps the tokens on either side of the comment apart.
    if (unused.length >= namesIn(directive.value).length) {
      return report(unused, { range: sourceCode.getRange(directive.node), text: " " });
    }
    return unused.map((each) => report([each], removeName(each, sourceCode)));
  });
}
