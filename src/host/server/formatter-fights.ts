// A rule and a formatter fight where the rule's fix of formatted code is undone by formatting it again.
import { applyFixes, lintText, type ResolvedConfig } from "../../lint/engine";
import type { FormatterFight } from "../../protocol/messages";
import { groupBy } from "../../shared/text";
import type { Formatter } from "../formatting";
import { withoutTypes } from "../jobs";
import { withoutEffects } from "../view";

/** The places where rules about layout and formatters are known to differ, whether or not the project has them yet. */
const COMMON_CODE = `async function sample(first, second) {
  const options = { "plain": 'single', "needs-quotes": "double", aLongNameThatFillsTheLine: [first, second], another: first };
  switch (first) { case 1: return { second }; default: break; }
  const chosen = options.aLongNameThatFillsTheLine && options.aLongNameThatFillsTheLine.length > 1 && options.plain && second;
  const either = options.aLongNameThatFillsTheLine.includes(second) ? options.aLongNameThatFillsTheLine : [options.another, chosen];
  if (chosen) { await either.map(item => item).filter(function (item) { return item; }); } else { second(); }
  return second(options.aLongNameThatFillsTheLine, options.aLongNameThatFillsTheLine, options.aLongNameThatFillsTheLine, either);
}
sample(1, 2);
`;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MAX_TEXT_LENGTH = 20_000;
const FIXES_TRIED_PER_RULE = 3;

export async function findFights(
  file: { text: string; filename: string },
  config: ResolvedConfig,
  formatter: Formatter,
): Promise<Omit<FormatterFight, "file">[]> {
  const { filename } = file;
  const lint = (text: string) => {
    const ruleFilter = ({ ruleId }: { ruleId: string }) => {
      const { module, reads } = config.rules.get(ruleId) ?? {};
      return Boolean(module?.meta?.fixable) && reads !== "types";
    };
    const callFix = <Result>(_ruleId: string, call: () => Result) => withoutEffects(call, () => {});
    return lintText(text, withoutTypes(config), { filename, cwd: process.cwd(), ruleFilter, callFix }).messages;
  };
  const runsFormatter = (ruleId: string) =>
    formatter.isRunByRule?.({ ...config, rules: new Map([...config.rules].filter(([id]) => id === ruleId)) });
  // Where a rule runs the formatter, the rule's options count.
  const format = formatter.isRunByRule?.(config)
    ? async (text: string) => applyFixes(text, lint(text), ({ ruleId }) => runsFormatter(ruleId ?? "") === true).output
    : (text: string) => formatter.format(text);

  async function fightsIn(text: string) {
    const formatted = await format(text);
    const fixable = lint(formatted).filter(({ fix, ruleId }) => fix && ruleId && !runsFormatter(ruleId));
    const fights: Omit<FormatterFight, "file">[] = [];
    for (const [ruleId, findings] of groupBy(fixable, (finding) => finding.ruleId!)) {
      for (const finding of findings.slice(0, FIXES_TRIED_PER_RULE)) {
        if ((await format(applyFixes(formatted, [finding]).output)) !== formatted) continue;
        const line = formatted.split("\n")[finding.line - 1].trim();
        fights.push({ ruleId, formatter: formatter.name, line, message: finding.message });
        break;
      }
    }
    return fights;
  }

  const texts = [file.text.length <= MAX_TEXT_LENGTH && file.text, SCRIPT.test(filename) && COMMON_CODE];
  const fights: Omit<FormatterFight, "file">[] = [];
  // A text that does not parse, or a rule that needs the type program, shows no fight.
  for (const text of texts) if (text) fights.push(...(await fightsIn(text).catch(() => [])));
  return fights;
}
