import { lintText, parseText, type Fix, type LintMessage, type LintOptions, type LintResult } from "../../lint/engine";
import { LineIndex } from "../../shared/text";
import type { FileLinter } from "../fix";
import { withoutEffects } from "../view";
import { unlessLintedBefore } from "./earlier-lints";
import { onlyRules } from "./rule-selection";
import { suppressByCount } from "./suppress";
import type { Task } from "./task";

type Options = Pick<LintOptions, "focus" | "ruleFilter" | "disableFixes">;

/** The rules whose fix function did more than return an edit. It may do so only the first time that it is called. */
const actingElsewhere = new WeakSet<object>();

const ruleOf = ({ config }: Task, ruleId: string) => config.rules.get(ruleId) ?? config.findRule(ruleId);

export const actsElsewhere = (task: Task, ruleId: string) => actingElsewhere.has(ruleOf(task, ruleId)?.module ?? {});

/** Lints a version of a job's text, given without its BOM. */
export function lintVersion(task: Task, text: string, options: Options): LintResult {
  return task.job.file.lintsAsCrlf && !text.includes("\r")
    ? lintAsCrlf(task, text, options)
    : lint(task, text, options);
}

export function fileLinterOf(task: Task): FileLinter {
  const { config, filename } = task;
  return {
    config,
    filename,
    lintWith(text, ruleIds) {
      const ruleFilter = ruleIds.length > 0 ? onlyRules(ruleIds, config) : () => false;
      const { messages, suppressed } = lintVersion(task, text, { ruleFilter });
      return [...messages, ...suppressed].filter(({ ruleId, fatal }) => fatal || ruleIds.includes(ruleId));
    },
  };
}

function lint(task: Task, text: string, options: Options): LintResult {
  const { config, source, filename, allowedErrors, timing } = task;
  const whole = source.hasBom ? `\uFEFF${text}` : text;
  const lintOptions: LintOptions = {
    ...options,
    filename,
    // A host runs in its project's folder.
    cwd: process.cwd(),
    // A suppressions file counts the errors of the whole file.
    focus: allowedErrors ? undefined : options.focus,
    timing,
    callFix(ruleId, call) {
      const rule = ruleOf(task, ruleId);
      return !rule || rule.isCore ? call() : withoutEffects(call, () => actingElsewhere.add(rule.module));
    },
  };
  const result = unlessLintedBefore({ config, filename, text: whole }, lintOptions, () =>
    lintText(whole, config, lintOptions),
  );
  return suppressByCount(task, result);
}

/** Lints the text as git checks it out, and gives the result in the offsets and line ends that git stores. */
function lintAsCrlf(task: Task, text: string, options: Options): LintResult {
  const converted = text.replaceAll("\n", "\r\n");
  const lines = new LineIndex(converted, "git");
  const toStoredOffset = (offset: number) => offset - (lines.lineAt(offset) - 1) - Number(converted[offset] === "\n");
  const toStoredFix = ({ range: [start, end], text: inserted }: Fix): Fix => ({
    range: [toStoredOffset(start), toStoredOffset(end)],
    text: inserted.replaceAll("\r", ""),
  });
  const toStored = <Message extends LintMessage>(message: Message): Message => ({
    ...message,
    ...(message.fix && { fix: toStoredFix(message.fix) }),
    ...(message.suggestions && {
      suggestions: message.suggestions.map((one) => ({ ...one, fix: toStoredFix(one.fix) })),
    }),
  });
  const { messages, suppressed, sourceCode } = lint(task, converted, { ...options, focus: undefined });
  const parsed = sourceCode && parseText(text, task.config, { filename: task.filename });
  return { messages: messages.map(toStored), suppressed: suppressed.map(toStored), ...parsed };
}
