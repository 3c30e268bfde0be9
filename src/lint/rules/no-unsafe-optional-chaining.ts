import { defineRule, type Node } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";

const ARITHMETIC = /^([-+*/%]|\*\*)=?$/;

/** Whether the node's value can become its parent's. */
function passesValueUp(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "AwaitExpression":
      return true;
    case "LogicalExpression":
      return parent.right === node || parent.operator === "&&";
    case "ConditionalExpression":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) === node;
    default:
      return false;
  }
}

const isPattern = (node: Node) => node.type === "ObjectPattern" || node.type === "ArrayPattern";

function throwsIfUndefined(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "CallExpression":
      return parent.callee === node && !parent.optional;
    case "MemberExpression":
    case "WithStatement":
      return parent.object === node && !("optional" in parent && parent.optional);
    case "NewExpression":
      return parent.callee === node;
    case "TaggedTemplateExpression":
      return parent.tag === node;
    case "ClassDeclaration":
    case "ClassExpression":
      return parent.superClass === node;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return isPattern(parent.left);
    case "VariableDeclarator":
      return isPattern(parent.id);
    case "SpreadElement":
      return parent.parent.type !== "ObjectExpression";
    case "YieldExpression":
      return parent.delegate;
    case "ForOfStatement":
      return parent.right === node;
    case "BinaryExpression":
      return parent.right === node && (parent.operator === "in" || parent.operator === "instanceof");
    default:
      return false;
  }
}

function isArithmeticOperand(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "AssignmentExpression") return parent.right === node && ARITHMETIC.test(parent.operator);
  return (parent.type === "BinaryExpression" || parent.type === "UnaryExpression") && ARITHMETIC.test(parent.operator);
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow optional chains where `undefined` is not allowed",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unsafe-optional-chaining",
    },
    reach: "node",
    schema: [objectOf({ disallowArithmeticOperators: BOOLEAN })],
    defaultOptions: [{ disallowArithmeticOperators: false }],
    messages: {
      throws:
        "If this chain stops early, its `undefined` throws a TypeError here. Add a fallback with `??`, or extend the chain.",
      notANumber: "If this chain stops early, its `undefined` makes the result `NaN`. Add a fallback with `??`.",
    },
  },
  create: (context) => ({
    ChainExpression(node) {
      let value: Node = node;
      while (passesValueUp(value)) value = value.parent;
      if (throwsIfUndefined(value)) context.report({ node, messageId: "throws" });
      else if (context.options[0].disallowArithmeticOperators && isArithmeticOperand(value)) {
        context.report({ node, messageId: "notANumber" });
      }
    },
  }),
});
