import { defineRule } from "../engine";
import { isIdentifier } from "./support/nodes";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `catch` clauses that only rethrow",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-useless-catch",
    },
    reach: "node",
    schema: [],
    messages: {
      uselessCatch: "This `catch` only rethrows the error. Handle the error, or remove the clause.",
      uselessTry: "This `try` only rethrows what it catches. Handle the error, or keep just the body.",
    },
  },
  create: (context) => ({
    TryStatement(node) {
      const { handler, finalizer } = node;
      if (handler?.param?.type !== "Identifier") return;
      const [first] = handler.body.body;
      if (first?.type !== "ThrowStatement" || !isIdentifier(first.argument, handler.param.name)) return;
      context.report(finalizer ? { node: handler, messageId: "uselessCatch" } : { node, messageId: "uselessTry" });
    },
  }),
});
