import { defineRule, type Fix, type Node, type NodeOf, type RuleFixer } from "../engine";
import { isBuiltinVisible } from "./support/builtins";
import { isNullLiteral, isPlainTemplate, isTypeof, unchain } from "./support/nodes";
import { isParenthesized } from "./support/parentheses";
import { objectOf, oneOfLists } from "./support/schemas";
import { tokenAfterOperand } from "./support/tokens";

type Comparison = NodeOf<"BinaryExpression">;
type Options = [style: "always" | "smart" | "allow-null", exceptions?: { null?: "always" | "never" | "ignore" }];

function knownType(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value;
  return isPlainTemplate(node) || isTypeof(node) ? "string" : undefined;
}

/** Whether loose and strict equality are sure to agree. */
const needsNoConversion = ({ left, right }: Comparison) =>
  knownType(left) !== undefined && knownType(left) === knownType(right);

/** Whether an operand can be written twice. */
function isRepeatable(operand: Node): boolean {
  const node = unchain(operand);
  if (node.type !== "MemberExpression") return ["Identifier", "ThisExpression", "Super"].includes(node.type);
  return (
    isRepeatable(node.object) && (!node.computed || node.property.type === "Literal" || isRepeatable(node.property))
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `===` and `!==`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/eqeqeq",
    },
    fixable: "code",
    hasSuggestions: true,
    reach: "node",
    schema: oneOfLists(
      [{ enum: ["always"] }, objectOf({ null: { enum: ["always", "never", "ignore"] } })],
      [{ enum: ["smart", "allow-null"] }],
    ),
    defaultOptions: ["always"] as Options,
    messages: {
      loose: "`{{actual}}` converts types before it compares. Use `{{wanted}}`.",
      strictNull: "`{{actual}}` tells `null` from `undefined`. Use `{{wanted}}`, as configured.",
      replace: "Use `{{wanted}}`, which may change the result.",
      testBoth: "Use `{{wanted}}`, and test for `undefined` too.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, exceptions] = context.options;
    const strictForNull = style === "always" ? (exceptions?.null ?? "always") : "ignore";

    function addUndefinedTest(fixer: RuleFixer, node: Comparison, wanted: string): Fix[] | undefined {
      const { left, right, parent } = node;
      const operand = isNullLiteral(left) ? right : isNullLiteral(right) && left;
      if (!operand || !isRepeatable(operand) || !isBuiltinVisible(sourceCode, node, "undefined")) return undefined;
      const text = sourceCode.getText(operand);
      const joiner = wanted === "===" ? "||" : "&&";
      const test = ` ${joiner} ${operand === left ? `${text} ${wanted} undefined` : `undefined ${wanted} ${text}`}`;
      const isOperand =
        parent.type === "BinaryExpression" || (parent.type === "LogicalExpression" && parent.operator !== joiner);
      if (!isOperand || isParenthesized(sourceCode, node)) return [fixer.insertTextAfter(node, test)];
      return [fixer.insertTextBefore(node, "("), fixer.insertTextAfter(node, `${test})`)];
    }

    function report(node: Comparison, messageId: "loose" | "strictNull", wanted: string): void {
      const operator = tokenAfterOperand(sourceCode, node.left);
      const data = { actual: node.operator, wanted };
      const replace = (fixer: RuleFixer) => fixer.replaceText(operator, wanted);
      if (needsNoConversion(node)) return context.report({ node: operator, messageId, data, fix: replace });
      const testBoth = (fixer: RuleFixer) =>
        messageId === "loose" ? addUndefinedTest(fixer, node, wanted)?.concat(replace(fixer)) : undefined;
      context.report({
        node: operator,
        messageId,
        data,
        suggest: [
          { messageId: "replace", data, fix: replace },
          { messageId: "testBoth", data, fix: testBoth },
        ],
      });
    }

    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        const hasNull = isNullLiteral(left) || isNullLiteral(right);
        if (operator === "==" || operator === "!=") {
          const isSmart = isTypeof(left) || isTypeof(right) || needsNoConversion(node);
          const isAllowed = (hasNull && strictForNull !== "always") || (style === "smart" && isSmart);
          if (!isAllowed) report(node, "loose", `${operator}=`);
        } else if (hasNull && strictForNull === "never" && (operator === "===" || operator === "!==")) {
          report(node, "strictNull", operator.slice(0, -1));
        }
      },
    };
  },
});
