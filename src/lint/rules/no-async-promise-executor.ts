import { defineRule } from "../engine";
import { isBuiltin } from "./support/builtins";
import { isFunction } from "./support/functions";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an async function as a promise's executor",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-async-promise-executor",
    },
    reach: "node",
    schema: [],
    messages: {
      asyncExecutor:
        "An error in an async executor does not reject the promise. Remove `async`, or call the function without `new Promise`.",
    },
  },
  create: (context) => ({
    NewExpression({ callee, arguments: [executor] }) {
      const { sourceCode } = context;
      if (!isFunction(executor) || !executor.async || !isBuiltin(sourceCode, callee, "Promise")) return;
      context.report({ node: sourceCode.getFirstToken(executor)!, messageId: "asyncExecutor" });
    },
  }),
});
