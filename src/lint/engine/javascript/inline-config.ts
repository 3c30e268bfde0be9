import { messageOf } from "../../../shared/errors";
import { configCommentParser, namesIn, readDirective } from "../directives/comments";
import type { Comment } from "../types/ast";
import type { ResolvedConfig } from "../types/config";
import type { InlineProblem, InlineRules } from "../types/language";
import { toAccess } from "./globals";
import type { InlineVariables } from "./scopes";

/** Returns the rules that comments configure, and records in `variables` the names that they declare. */
export function readInlineConfig(
  comments: Comment[],
  variables: InlineVariables,
  { dialect, eslintrc, toleratesForeignDirectives }: ResolvedConfig,
): { configs: InlineRules[]; problems: InlineProblem[] } {
  const configs: InlineRules[] = [];
  const problems: InlineProblem[] = [];
  for (const comment of comments) {
    const { label, value } = readDirective(comment);
    const { loc } = comment;
    const complain = (message: string) => problems.push({ ruleId: null, message, loc });
    if (label === "exported") {
      const names = dialect.major < 9 ? Object.keys(configCommentParser().parseStringConfig(value)) : namesIn(value);
      for (const name of names) variables.exported.add(name);
    } else if (label === "global" || label === "globals") {
      for (const [name, written] of Object.entries(configCommentParser().parseStringConfig(value))) {
        try {
          const earlier = variables.globals.get(name)?.comments ?? [];
          variables.globals.set(name, { access: toAccess(written), comments: [...earlier, comment] });
        } catch (error) {
          complain(messageOf(error));
        }
      }
    } else if (label === "eslint") {
      const parsed = configCommentParser().parseJSONLikeConfig(value);
      if (parsed.ok) configs.push({ config: { rules: parsed.config }, loc });
      else complain(parsed.error.message);
    } else if (label === "eslint-env" && dialect.major >= 10 && !eslintrc) {
      complain("/* eslint-env */ comments are no longer supported.");
    }
  }
  return { configs, problems: toleratesForeignDirectives ? [] : problems };
}
