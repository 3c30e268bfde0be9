import { defineRule, type Node } from "../engine";

const isTypeofOperand = ({ parent }: Node): boolean =>
  parent.type === "UnaryExpression" && parent.operator === "typeof";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow names that are neither declared nor known globals",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-undef",
    },
    reach: "function",
    schema: [{ type: "object", properties: { typeof: { type: "boolean" } }, additionalProperties: false }],
    defaultOptions: [{ typeof: false }],
    messages: {
      undeclared: "`{{name}}` is not defined. Declare or import it, or list it under `globals` in the config.",
    },
  },
  create: (context) => ({
    "Program:exit"() {
      const [{ typeof: checksTypeof }] = context.options;
      for (const { identifier } of context.sourceCode.scopeManager.globalScope.through) {
        if (!checksTypeof && isTypeofOperand(identifier)) continue;
        context.report({ node: identifier, messageId: "undeclared", data: { name: identifier.name } });
      }
    },
  }),
});
