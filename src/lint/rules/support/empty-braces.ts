import type { Node, RuleContext } from "../../engine";

/** Reports the empty braces that end a node, unless a comment in them explains it. */
export function checkEmptyBraces(context: RuleContext<"empty" | "addComment", readonly unknown[]>, node: Node): void {
  const { sourceCode } = context;
  const [opening, closing] = sourceCode.getLastTokens(node, 2);
  if (sourceCode.commentsExistBetween(opening, closing)) return;
  context.report({
    node,
    loc: { start: opening.loc.start, end: closing.loc.end },
    messageId: "empty",
    suggest: [
      {
        messageId: "addComment",
        fix: (fixer) => fixer.replaceTextRange([opening.range[1], closing.range[0]], " /* empty */ "),
      },
    ],
  });
}
