import type { SourceCode } from "../source-code/source-code";
import type { Node } from "../types/ast";
import type { RuleContext } from "../types/rule";

type FileFacts = Pick<
  RuleContext,
  "sourceCode" | "languageOptions" | "settings" | "cwd" | "filename" | "physicalFilename" | "parserPath"
>;

type OwnMembers = Pick<RuleContext, "id" | "options" | "report">;
type SharedContext = Omit<RuleContext, keyof OwnMembers>;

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

/**
 * Makes the contexts for one file, with today's members and those that ESLint has since removed. They inherit nothing
 * of the file: V8 keeps a prototype, and so the whole tree behind it, until its next full collection.
 */
export function contextMaker(facts: FileFacts, currentNode: () => Node): (own: OwnMembers) => RuleContext {
  const { sourceCode, languageOptions } = facts;
  const shared = {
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
  } satisfies SharedContext;
  return (own) => Object.freeze(Object.assign(Object.create(forwarders), own, shared));
}
