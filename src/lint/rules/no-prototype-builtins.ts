import { defineRule, type Fix, type Node, type NodeOf, type RuleFixer } from "../engine";
import { isBuiltinVisible } from "./support/builtins";
import { unchain } from "./support/nodes";
import { precedence, precedenceOf } from "./support/precedence";
import { propertyName } from "./support/property-names";
import { punctuator } from "./support/tokens";

const METHODS = new Set<string | undefined>(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

/** Whether a `?.` in this chain of calls and members can skip the node. */
function canBeSkipped(node: Node): boolean {
  if (node.type === "MemberExpression") return node.optional || canBeSkipped(node.object);
  if (node.type === "CallExpression") return node.optional || canBeSkipped(node.callee);
  return false;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling `Object.prototype` methods directly on an object",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-prototype-builtins",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [],
    messages: {
      direct: "An object can lack or override `{{name}}`. Use `Object.prototype.{{name}}.call`.",
      useCall: "Call `Object.prototype.{{name}}` instead.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function callFromPrototype(fixer: RuleFixer, call: NodeOf<"CallExpression">, name: string): Fix[] | null {
      const { callee } = call;
      if (callee.type !== "MemberExpression" || callee.object.type === "Super") return null;
      if (canBeSkipped(call) || !isBuiltinVisible(sourceCode, call, "Object")) return null;
      const object = sourceCode.getText(callee.object);
      const isLoose = precedence(callee.object) <= precedenceOf("SequenceExpression");
      const receiver = (isLoose ? `(${object})` : object) + (call.arguments.length > 0 ? ", " : "");
      return [
        fixer.replaceText(callee, `Object.prototype.${name}.call`),
        fixer.insertTextAfter(sourceCode.getTokenAfter(callee, punctuator("("))!, receiver),
      ];
    }

    return {
      CallExpression(node) {
        const callee = unchain(node.callee);
        if (callee.type !== "MemberExpression") return;
        const name = propertyName(callee);
        if (!name || !METHODS.has(name)) return;
        context.report({
          node: callee.property,
          messageId: "direct",
          data: { name },
          suggest: [{ messageId: "useCall", data: { name }, fix: (fixer) => callFromPrototype(fixer, node, name) }],
        });
      },
    };
  },
});
