import { defineRule, type Fix, type NodeOf, type RuleFixer, type SourceCode } from "../engine";
import { isBuiltin } from "./support/builtins";
import { hasArgumentList } from "./support/calls";
import { joinsPreviousStatement } from "./support/semicolons";
import { onSameLine } from "./support/tokens";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `new Symbol` and `new BigInt`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-new-native-nonconstructor",
    },
    reach: "node",
    hasSuggestions: true,
    schema: [],
    messages: {
      notConstructor: "`{{name}}` is not a constructor, so this throws. Call it without `new`.",
      removeNew: "Remove `new`.",
    },
  },
  create: (context) => ({
    NewExpression(node) {
      const { sourceCode } = context;
      const name = ["Symbol", "BigInt"].find((global) => isBuiltin(sourceCode, node.callee, global));
      if (!name) return;
      context.report({
        node: node.callee,
        messageId: "notConstructor",
        data: { name },
        suggest: [{ messageId: "removeNew", fix: (fixer) => removeNew(sourceCode, fixer, node) }],
      });
    },
  }),
});

function removeNew(sourceCode: SourceCode, fixer: RuleFixer, node: NodeOf<"NewExpression">): Fix[] | null {
  const [keyword, next] = sourceCode.getFirstTokens(node, 2);
  const [comment] = sourceCode.getCommentsAfter(keyword);
  // The comment's line break would stay, and could end a `return`.
  if (comment && !onSameLine(keyword, next)) return null;
  const needsSemicolon = joinsPreviousStatement(sourceCode, node, next.value);
  const removal = fixer.replaceTextRange([keyword.range[0], (comment ?? next).range[0]], needsSemicolon ? ";" : "");
  return hasArgumentList(sourceCode, node) ? [removal] : [removal, fixer.insertTextAfter(node, "()")];
}
