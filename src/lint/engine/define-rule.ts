import type { RuleModule } from "./types/rule";

/**
 * What ESLint's `Linter.Config` accepts: its types for the context and the nodes do not fit ours. This is an alias, so
 * that a user's declaration files can spell it out.
 */
type RuleForEslint = {
  meta?: { fixable?: "code" | "whitespace"; defaultOptions?: unknown[] };
  create(context: unknown): Record<never, never>;
};

/**
 * Returns the rule as it is, and types it: message ids come from `meta.messages`, and options from
 * `meta.defaultOptions`, which an `as` can widen.
 */
export function defineRule<MessageId extends string, Options extends readonly unknown[] = unknown[]>(
  rule: RuleModule<MessageId, Options>,
): RuleModule<MessageId, Options> & RuleForEslint {
  return rule as RuleModule<MessageId, Options> & RuleForEslint;
}
