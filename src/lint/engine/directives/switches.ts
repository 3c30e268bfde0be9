import type { LintMessage, SuppressedMessage } from "../../../protocol/report";
import { byPosition } from "../apply-fixes";
import { placeOf } from "../run/report";
import type { ResolvedConfig } from "../types/config";
import type { DisableDirective, LanguageSourceCode } from "../types/language";
import { namesIn } from "./comments";
import type { DirectiveProblems } from "./problems";

/** What a disable or enable comment does to one rule, or to all of them if `ruleId` is `null`. */
export interface Switch {
  directive: DisableDirective;
  ruleId: string | null;
  /** Where it takes effect. */
  line: number;
  column: number;
  isUsed: boolean;
}

export const isForOneLine = ({ directive }: Switch) => directive.type.endsWith("-line");

/** In a comment for some other config, `@typescript-eslint/no-unused-vars` stands for the rule that it extends. */
function ruleIdFor(name: string, { toleratesForeignDirectives, rules }: ResolvedConfig): string {
  const bare = name.slice(name.lastIndexOf("/") + 1);
  return toleratesForeignDirectives && rules.has(bare) ? bare : name;
}

export function readSwitches(
  sourceCode: LanguageSourceCode,
  config: ResolvedConfig,
  problems: DirectiveProblems,
): Switch[] {
  const found = sourceCode.getDisableDirectives?.();
  for (const problem of found?.problems ?? []) problems.add(problem.loc, problem);
  return (found?.directives ?? []).flatMap((directive) => {
    const loc = sourceCode.getLoc(directive.node);
    const { line: firstLine, column, endLine } = placeOf(loc, config.language);
    const line = directive.type === "disable-next-line" ? endLine! + 1 : firstLine;
    const names = namesIn(directive.value).map((name) => ruleIdFor(name, config));
    return (names.length > 0 ? names : [null]).flatMap((ruleId) => {
      if (ruleId === null || config.rules.has(ruleId) || config.findRule(ruleId)) {
        return { directive, ruleId, line, column, isUsed: false };
      }
      problems.addUnknownRule(loc, ruleId);
      return [];
    });
  });
}

/** The `eslint-disable` comments in force at one point of a file. */
class InForce {
  #forAll: Switch[] = [];
  readonly #byRule = new Map<string | null, Switch[]>();

  for(ruleId: string | null): Switch[] {
    return this.#byRule.get(ruleId) ?? this.#forAll;
  }

  apply(each: Switch): void {
    const { ruleId, directive } = each;
    const lists = ruleId === null ? [this.#forAll, ...this.#byRule.values()] : [this.for(ruleId)];
    if (directive.type === "enable") each.isUsed = lists.some((list) => list.length > 0);
    if (ruleId !== null) {
      this.#byRule.set(ruleId, directive.type === "enable" ? [] : [...lists[0], each]);
    } else if (directive.type === "enable") {
      this.#forAll = [];
      this.#byRule.clear();
    } else {
      for (const list of lists) list.push(each);
    }
  }
}

/** Adds `suppressions` to the messages that are switched off, and marks the switches that did something. */
export function applySwitches(sortedMessages: readonly LintMessage[], switches: readonly Switch[]): void {
  const blocks = switches.filter((each) => !isForOneLine(each)).sort(byPosition);
  const byLine = new Map<number, Switch[]>();
  for (const each of switches.filter(isForOneLine)) byLine.set(each.line, [...(byLine.get(each.line) ?? []), each]);

  const inForce = new InForce();
  let next = 0;
  for (const message of sortedMessages) {
    while (next < blocks.length && byPosition(blocks[next], message) <= 0) inForce.apply(blocks[next++]);
    const onLine = (byLine.get(message.line) ?? []).filter(
      ({ ruleId }) => ruleId === null || ruleId === message.ruleId,
    );
    for (const silencers of [inForce.for(message.ruleId), onLine]) {
      if (silencers.length === 0) continue;
      // A comment for one line is idle where a block comment does its work.
      if (!("suppressions" in message)) silencers.at(-1)!.isUsed = true;
      const added = silencers.map(({ directive }) => ({
        kind: "directive",
        justification: directive.justification ?? "",
      }));
      ((message as SuppressedMessage).suppressions ??= []).push(...added);
    }
  }
  while (next < blocks.length) inForce.apply(blocks[next++]);
}
