import { defineRule, type Node, type NodeOf } from "../engine";
import { isFunction } from "./support/functions";
import { countParentheses } from "./support/parentheses";

const isCondition = (node: Node) =>
  node.parent.type !== "SwitchCase" && "test" in node.parent && node.parent.test === node;

function isInCondition(node: Node): boolean {
  for (let outer = node; outer.parent && !isFunction(outer); outer = outer.parent) {
    if (isCondition(outer)) return true;
  }
  return false;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assignments in conditions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-cond-assign",
    },
    reach: "node",
    schema: [{ enum: ["except-parens", "always"] }],
    defaultOptions: ["except-parens" as "except-parens" | "always"],
    messages: {
      bare: "This condition assigns. Use `===` to compare, or add parentheses if you mean to assign.",
      inCondition: "This condition holds an assignment. Use `===` to compare, or assign before the test.",
    },
  },
  create: (context) => ({
    AssignmentExpression(node: NodeOf<"AssignmentExpression">) {
      if (context.options[0] === "always") {
        if (isInCondition(node)) context.report({ node, messageId: "inCondition" });
      } else if (isCondition(node)) {
        const deliberatePairs = node.parent.type === "ForStatement" ? 1 : 2;
        if (countParentheses(context.sourceCode, node) < deliberatePairs) context.report({ node, messageId: "bare" });
      }
    },
  }),
});
