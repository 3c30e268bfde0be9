import { defineRule, type Node, type SourceCode } from "../engine";
import { globalObjectOf } from "./support/global-objects";
import { isStringLiteral, unchain } from "./support/nodes";
import { propertyName } from "./support/property-names";
import { staticValue } from "./support/static-values";

const EVALUATORS = ["execScript", "setInterval", "setTimeout"];
const GLOBAL_OBJECTS = ["global", "globalThis", "self", "window"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow passing a string of code to `setTimeout`, `setInterval` and `execScript`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-implied-eval",
    },
    reach: "node",
    schema: [],
    messages: {
      timer: "`{{name}}` runs a string as code, as `eval` does. Pass a function.",
      execScript: "`execScript` runs a string as code, as `eval` does. Call the code directly.",
    },
  },
  create: (context) => ({
    CallExpression(node) {
      const { sourceCode } = context;
      const [code] = node.arguments;
      const name = code && evaluatorName(sourceCode, unchain(node.callee));
      if (!name || !(isBuiltAsString(code) || typeof staticValue(code, sourceCode.getScope(node))?.value === "string"))
        return;
      context.report({ node, messageId: name === "execScript" ? name : "timer", data: { name } });
    },
  }),
});

function evaluatorName(sourceCode: SourceCode, callee: Node): string | undefined {
  const name = callee.type === "Identifier" ? callee.name : propertyName(callee);
  if (!name || !EVALUATORS.includes(name)) return undefined;
  const global = callee.type === "MemberExpression" ? globalObjectOf(callee, GLOBAL_OBJECTS) : callee;
  return global && sourceCode.isGlobalReference(global) ? name : undefined;
}

function isBuiltAsString(node: Node): boolean {
  if (node.type !== "BinaryExpression") return node.type === "TemplateLiteral" || isStringLiteral(node);
  return node.operator === "+" && (isBuiltAsString(node.right) || isBuiltAsString(node.left));
}
