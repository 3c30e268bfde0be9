import { defineRule, type FunctionNode, type Node } from "../engine";
import { isAccessor } from "./support/accessors";
import { enclosingFunction } from "./support/functions";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a value from a setter",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-setter-return",
    },
    reach: "node",
    schema: [],
    messages: { ignored: "What a setter returns is ignored. Return nothing." },
  },
  create(context) {
    function check(node: Node, owner: FunctionNode | undefined): void {
      if (owner && isAccessor(context.sourceCode, owner, "set")) context.report({ node, messageId: "ignored" });
    }
    return {
      ReturnStatement: (node) => node.argument && check(node, enclosingFunction(node)),
      ArrowFunctionExpression: (node) => node.expression && check(node.body, node),
    };
  },
});
