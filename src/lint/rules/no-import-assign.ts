import { defineRule, type Node, type SourceCode } from "../engine";
import { isBuiltinMethod } from "./support/builtins";
import { withChain } from "./support/callbacks";
import { isForEachLoop } from "./support/loops";
import { isAssigned } from "./support/patterns";
import { reassignments } from "./support/reassignments";

/** They change the object that is their first argument. */
const MUTATORS = [
  ...["assign", "defineProperties", "defineProperty", "freeze", "setPrototypeOf"].map((name) => `Object.${name}`),
  ...["defineProperty", "deleteProperty", "set", "setPrototypeOf"].map((name) => `Reflect.${name}`),
];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to imports",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-import-assign",
    },
    reach: "function",
    schema: [],
    messages: {
      binding: "`{{name}}` is an import, so assigning to it throws. Assign to a variable of your own.",
      member: "The members of the namespace `{{name}}` are read-only, so changing them throws. Change a copy.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ImportDeclaration(declaration) {
        for (const variable of sourceCode.getDeclaredVariables(declaration)) {
          const data = { name: variable.name };
          for (const target of reassignments(variable)) {
            context.report({ node: enclosingWrite(target), messageId: "binding", data });
          }
          if (!variable.defs.some(({ node }) => node.type === "ImportNamespaceSpecifier")) continue;
          for (const { identifier } of variable.references) {
            if (isMutated(sourceCode, identifier))
              context.report({ node: enclosingWrite(identifier), messageId: "member", data });
          }
        }
      },
    };
  },
});

function isMutated(sourceCode: SourceCode, object: Node): boolean {
  const { parent } = object;
  if (parent.type === "CallExpression")
    return parent.arguments[0] === object && isBuiltinMethod(sourceCode, parent.callee, MUTATORS);
  if (parent.type !== "MemberExpression" || parent.object !== object) return false;
  const user = withChain(parent).parent;
  return isAssigned(parent) || (user.type === "UnaryExpression" && user.operator === "delete");
}

function enclosingWrite(target: Node): Node {
  let node = target;
  while (node.parent && !/^(Assignment|Call|Unary|Update)Expression$/.test(node.type) && !isForEachLoop(node))
    node = node.parent;
  return node;
}
