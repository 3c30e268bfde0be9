import { defineRule, type Node, type Token } from "../engine";
import { onSameLine, punctuator, tokenAfterOperand } from "./support/tokens";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow line breaks that look like the end of a statement and are not",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unexpected-multiline",
    },
    reach: "node",
    schema: [],
    messages: { continues: "This continues the line above as {{meaning}}. End that line with `;`, or join the two." },
  },
  create(context) {
    const { sourceCode } = context;

    function checkStartsLine(token: Token, meaning: string): void {
      if (onSameLine(sourceCode.getTokenBefore(token)!, token)) return;
      const { start } = token.loc;
      context.report({
        loc: { start, end: { ...start, column: start.column + 1 } },
        messageId: "continues",
        data: { meaning },
      });
    }

    const checkAfter = (operand: Node, meaning: string) =>
      checkStartsLine(tokenAfterOperand(sourceCode, operand), meaning);

    return {
      CallExpression({ callee, optional, arguments: [first] }) {
        if (first && !optional && !onSameLine(callee, first)) checkAfter(callee, "a call");
      },
      MemberExpression({ object, property, computed, optional }) {
        if (computed && !optional && !onSameLine(object, property)) checkAfter(object, "a property access");
      },
      TaggedTemplateExpression: ({ quasi }) => checkStartsLine(sourceCode.getFirstToken(quasi)!, "a tagged template"),
      BinaryExpression({ left, operator }) {
        if (operator !== "/" || left.type !== "BinaryExpression" || left.operator !== "/") return;
        // Two divisions, as in `a /b/g`, look like a regular expression with flags.
        const slash = sourceCode.getTokenAfter(left, punctuator("/"))!;
        const flags = sourceCode.getTokenAfter(slash)!;
        if (flags.type === "Identifier" && flags.range[0] === slash.range[1] && /^[dgimsuvy]+$/.test(flags.value)) {
          checkAfter(left.left, "a division");
        }
      },
    };
  },
});
