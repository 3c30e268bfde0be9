import { defineRule, type FunctionNode, type NodeOf } from "../engine";
import { enclosingFunction, functionHead } from "./support/functions";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `yield` in generator functions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/require-yield",
    },
    reach: "function",
    schema: [],
    messages: { noYield: "This generator never yields. Add a `yield`, or remove the `*`." },
  },
  create(context) {
    const yielding = new Set<FunctionNode | undefined>();
    function check(node: NodeOf<"FunctionDeclaration" | "FunctionExpression">): void {
      if (!node.generator || node.body.body.length === 0 || yielding.has(node)) return;
      context.report({ node, loc: functionHead(context.sourceCode, node), messageId: "noYield" });
    }
    return {
      YieldExpression: (node) => yielding.add(enclosingFunction(node)),
      "FunctionDeclaration:exit": check,
      "FunctionExpression:exit": check,
    };
  },
});
