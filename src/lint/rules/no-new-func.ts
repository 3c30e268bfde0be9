import { defineRule, type Node } from "../engine";
import { isBuiltin, isBuiltinMethod } from "./support/builtins";

const INDIRECT_CALLS = ["Function.apply", "Function.bind", "Function.call"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow making functions from strings with `Function`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-new-func",
    },
    reach: "node",
    schema: [],
    messages: { compiles: "`Function` runs a string as code, as `eval` does. Write an ordinary function." },
  },
  create(context) {
    const { sourceCode } = context;
    const report = (node: Node) => context.report({ node, messageId: "compiles" });
    return {
      NewExpression(node) {
        if (isBuiltin(sourceCode, node.callee, "Function")) report(node);
      },
      CallExpression(node) {
        const { callee } = node;
        if (isBuiltin(sourceCode, callee, "Function") || isBuiltinMethod(sourceCode, callee, INDIRECT_CALLS))
          report(node);
      },
    };
  },
});
