import { defineRule } from "../engine";
import { isAccessor } from "./support/accessors";
import { onFunctionExits } from "./support/flow/returns";
import { functionHead } from "./support/functions";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require getters to return a value",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/getter-return",
    },
    reach: "function",
    schema: [objectOf({ allowImplicit: BOOLEAN })],
    defaultOptions: [{ allowImplicit: false }],
    messages: {
      never: "This getter has no `return`, so the property is always `undefined`. Return a value.",
      notAlways: "This getter can reach its end without a `return`. Return a value on every path.",
      empty: "This `return` makes the property `undefined`. Return a value.",
    },
  },
  create: (context) =>
    onFunctionExits((node, { returns, canReachEnd }) => {
      const { sourceCode, options } = context;
      if (!isAccessor(sourceCode, node, "get")) return;
      if (canReachEnd) {
        context.report({
          node,
          loc: functionHead(sourceCode, node),
          messageId: returns.length > 0 ? "notAlways" : "never",
        });
      }
      for (const statement of returns) {
        if (!statement.argument && !options[0].allowImplicit) context.report({ node: statement, messageId: "empty" });
      }
    }),
});
