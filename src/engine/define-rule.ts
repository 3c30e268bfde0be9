import type { RuleModule } from "./types/rule";

/**
 * Returns the rule as it is, and types it: message ids come from `meta.messages`, and options from
 * `meta.defaultOptions`, which an `as` can widen.
 */
export function defineRule<MessageId extends string, Options extends readonly unknown[] = unknown[]>(
  rule: RuleModule<MessageId, Options>,
): RuleModule<MessageId, Options> {
  return rule;
}
