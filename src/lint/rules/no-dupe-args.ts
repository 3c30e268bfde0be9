import { defineRule, type NodeOf } from "../engine";
import { punctuator } from "./support/tokens";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two parameters of the same name",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-dupe-args",
    },
    reach: "node",
    schema: [],
    messages: { duplicate: "Two parameters are named `{{name}}`, so the first cannot be read. Rename one." },
  },
  create(context) {
    const { sourceCode } = context;
    function check(node: NodeOf<"FunctionDeclaration" | "FunctionExpression">): void {
      if (node.params.length < 2) return;
      for (const { name, defs } of sourceCode.getDeclaredVariables(node)) {
        if (defs.filter(({ type }) => type === "Parameter").length < 2) continue;
        const start = sourceCode.getTokenBefore(node.params[0], punctuator("("))!.loc.start;
        const end = sourceCode.getTokenBefore(node.body)!.loc.end;
        context.report({ node, loc: { start, end }, messageId: "duplicate", data: { name } });
      }
    }
    return { FunctionDeclaration: check, FunctionExpression: check };
  },
});
