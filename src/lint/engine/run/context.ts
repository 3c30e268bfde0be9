import type { SourceCode } from "../source-code/source-code";
import type { Node } from "../types/ast";
import type { RuleContext } from "../types/rule";

type FileFacts = Pick<
  RuleContext,
  "sourceCode" | "languageOptions" | "settings" | "cwd" | "filename" | "physicalFilename" | "parserPath"
>;

export type SharedContext = Omit<RuleContext, "id" | "options" | "report">;

/** Methods of the source code that the oldest rules call on the context. */
const FORWARDED = [
  ...["getAllComments", "getComments", "getCommentsAfter", "getCommentsBefore", "getCommentsInside"],
  ...["getFirstToken", "getFirstTokens", "getLastToken", "getLastTokens", "getJSDocComment", "getNodeByRangeIndex"],
  ...["getTokenAfter", "getTokenBefore", "getTokenByRangeStart"],
  ...["getTokens", "getTokensAfter", "getTokensBefore", "getTokensBetween"],
];

const forwarders = Object.fromEntries(
  [["getSource", "getText"], ["getSourceLines", "getLines"], ...FORWARDED.map((name) => [name, name])].map(
    ([name, method]) => [
      name,
      function (this: SharedContext, ...args: unknown[]) {
        return (this.sourceCode[method as keyof SourceCode] as (...args: unknown[]) => unknown)(...args);
      },
    ],
  ),
);

/** What the contexts of all rules inherit: today's members, and those that ESLint has since removed. */
export function createSharedContext(facts: FileFacts, currentNode: () => Node): SharedContext {
  const { sourceCode, languageOptions } = facts;
  const shared: SharedContext = {
    ...facts,
    parserOptions: languageOptions.parserOptions ?? {},
    parserServices: sourceCode.parserServices,
    getCwd: () => facts.cwd,
    getFilename: () => facts.filename,
    getPhysicalFilename: () => facts.physicalFilename,
    getSourceCode: () => sourceCode,
    getAncestors: () => sourceCode.getAncestors(currentNode()),
    getDeclaredVariables: (node) => sourceCode.getDeclaredVariables(node),
    getScope: () => sourceCode.getScope(currentNode()),
    markVariableAsUsed: (name) => sourceCode.markVariableAsUsed(name, currentNode()),
  };
  return Object.assign(Object.create(forwarders), shared);
}
