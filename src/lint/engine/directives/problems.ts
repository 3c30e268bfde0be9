import type { LintMessage } from "../../../protocol/report";
import { placeOf } from "../run/report";
import type { SourceLocation } from "../types/ast";
import type { ResolvedConfig } from "../types/config";

/** Rules that ESLint removed in its first two versions, and what it says to use. */
const REPLACED_BY = new Map(
  Object.entries({
    "generator-star": "generator-star-spacing",
    "global-strict": "strict",
    "no-arrow-condition": "no-confusing-arrow, no-constant-condition",
    "no-comma-dangle": "comma-dangle",
    "no-empty-class": "no-empty-character-class",
    "no-empty-label": "no-labels",
    "no-extra-strict": "strict",
    "no-reserved-keys": "quote-props",
    "no-space-before-semi": "semi-spacing",
    "no-wrap-func": "no-extra-parens",
    "space-after-function-name": "space-before-function-paren",
    "space-after-keywords": "keyword-spacing",
    "space-before-function-parentheses": "space-before-function-paren",
    "space-before-keywords": "keyword-spacing",
    "space-in-brackets": "object-curly-spacing, array-bracket-spacing, computed-property-spacing",
    "space-return-throw-case": "keyword-spacing",
    "space-unary-word-ops": "space-unary-ops",
    "spaced-line-comment": "spaced-comment",
  }),
);

/** Collects the problems of directive comments, worded and shaped as ESLint has them. */
export class DirectiveProblems {
  readonly messages: LintMessage[] = [];
  readonly #config: ResolvedConfig;

  constructor(config: ResolvedConfig) {
    this.#config = config;
  }

  add(loc: SourceLocation, problem: Pick<LintMessage, "message"> & Partial<LintMessage>): void {
    const { ruleId = null, severity = 2, message, fatal } = problem;
    const { language, dialect } = this.#config;
    const rest = { ...(dialect.major < 10 && { nodeType: null }), ...(fatal && { fatal }) };
    this.messages.push({ ruleId, message, ...placeOf(loc, language), severity, ...rest });
  }

  /** Says nothing under a config that expects comments written for another. */
  addForeign(loc: SourceLocation, ruleId: string, message: string): void {
    if (!this.#config.toleratesForeignDirectives) this.add(loc, { ruleId, message });
  }

  addUnknownRule(loc: SourceLocation, ruleId: string): void {
    const replacement = REPLACED_BY.get(ruleId);
    const message = replacement
      ? `Rule '${ruleId}' was removed and replaced by: ${replacement}`
      : `Definition for rule '${ruleId}' was not found.`;
    this.addForeign(loc, ruleId, message);
  }
}
