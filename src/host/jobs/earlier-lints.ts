// The old side of this commit is usually a text that the last one linted with every rule.
import type { LintMessage, LintOptions, LintResult, ResolvedConfig } from "../../lint/engine";

/** Tells one lint from another, but for the other files that its rules read. */
export interface LintIdentity {
  configId: number;
  filename: string;
  text: string;
}

export type FoundMessages = Pick<LintResult, "messages" | "suppressed">;

export interface EarlierLints {
  find(lint: LintIdentity): FoundMessages | undefined;
  keep(lint: LintIdentity, found: FoundMessages): void;
}

const configIds = new WeakMap<ResolvedConfig, number>();
let lastConfigId = 0;
let earlierLints: EarlierLints | undefined;

/** Wraps one job. */
export function withEarlierLints<Result>(lints: EarlierLints | undefined, job: () => Promise<Result>): Promise<Result> {
  earlierLints = lints;
  return job().finally(() => (earlierLints = undefined));
}

function withoutFixes<Message extends LintMessage>({ fix: _fix, suggestions: _suggestions, ...message }: Message) {
  return message as Message;
}

/** Calls `lint`, unless it is only to compare findings and those are known. Then there is no `sourceCode`. */
export function unlessLintedBefore(
  { config, filename, text }: { config: ResolvedConfig; filename: string; text: string },
  { focus, ruleFilter, disableFixes }: Pick<LintOptions, "focus" | "ruleFilter" | "disableFixes">,
  lint: () => LintResult,
): LintResult {
  if (!earlierLints) return lint();
  if (!configIds.has(config)) configIds.set(config, ++lastConfigId);
  const identity = { configId: configIds.get(config)!, filename, text };
  const known = disableFixes && !focus ? earlierLints.find(identity) : undefined;
  if (known && !ruleFilter) return known;
  // Whether a directive is called unused depends on which rules ran.
  if (known && ruleFilter && [...known.messages, ...known.suppressed].every(({ ruleId }) => ruleId !== null)) {
    const isWanted = ({ ruleId, severity }: LintMessage) => ruleFilter({ ruleId: ruleId!, severity });
    return { messages: known.messages.filter(isWanted), suppressed: known.suppressed.filter(isWanted) };
  }
  const result = lint();
  const { messages, suppressed } = result;
  if (!focus && !ruleFilter && !messages.some(({ fatal }) => fatal)) {
    earlierLints.keep(identity, { messages: messages.map(withoutFixes), suppressed: suppressed.map(withoutFixes) });
  }
  return result;
}
