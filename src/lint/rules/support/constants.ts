import type { Node, NodeOf, SourceCode } from "../../engine";
import { isBuiltin } from "./builtins";

/** Whether the node alone decides the result of a chain of `&&` or `||` that it is part of. */
function decides(node: Node, operator: string): boolean {
  switch (node.type) {
    case "Literal":
      return operator === (node.value || "regex" in node ? "||" : "&&");
    case "UnaryExpression":
      return operator === "&&" && node.operator === "void";
    case "LogicalExpression":
      return node.operator === operator && (decides(node.left, operator) || decides(node.right, operator));
    case "AssignmentExpression":
      return node.operator === `${operator}=` && decides(node.right, operator);
    default:
      return false;
  }
}

/** Whether an expression is always truthy or always falsy. */
export function hasConstantTruthiness(sourceCode: SourceCode, node: Node): boolean {
  switch (node.type) {
    case "ArrayExpression":
    case "NewExpression":
      return true;
    case "TemplateLiteral":
      return node.quasis.some((quasi) => quasi.value.cooked) || hasConstantValue(sourceCode, node);
    case "UnaryExpression":
      return node.operator === "typeof" || hasConstantValue(sourceCode, node);
    case "LogicalExpression":
      return isConstantChain(sourceCode, node, true);
    case "AssignmentExpression":
      if (node.operator === "=") return hasConstantTruthiness(sourceCode, node.right);
      return (node.operator === "||=" || node.operator === "&&=") && decides(node.right, node.operator.slice(0, -1));
    case "SequenceExpression":
      return hasConstantTruthiness(sourceCode, node.expressions.at(-1)!);
    case "SpreadElement":
      return hasConstantTruthiness(sourceCode, node.argument);
    default:
      return hasConstantValue(sourceCode, node);
  }
}

/** Whether an expression always gives the same primitive, when it is converted to one. */
function hasConstantValue(sourceCode: SourceCode, node: Node): boolean {
  const isConstant = (part: Node | null) => !part || hasConstantValue(sourceCode, part);
  switch (node.type) {
    case "Literal":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
    case "ObjectExpression":
      return true;
    case "Identifier":
      return isBuiltin(sourceCode, node, "undefined");
    case "TemplateLiteral":
      return node.expressions.every(isConstant);
    case "ArrayExpression":
      return node.elements.every(isConstant);
    case "SpreadElement":
      return isConstant(node.argument);
    case "UnaryExpression":
      if (node.operator === "!") return hasConstantTruthiness(sourceCode, node.argument);
      return node.operator === "void" || isConstant(node.argument);
    case "BinaryExpression":
      return node.operator !== "in" && isConstant(node.right) && isConstant(node.left);
    case "LogicalExpression":
      return isConstantChain(sourceCode, node, false);
    case "AssignmentExpression":
      return node.operator === "=" && isConstant(node.right);
    case "SequenceExpression":
      return isConstant(node.expressions.at(-1)!);
    case "CallExpression":
      return (
        isBuiltin(sourceCode, node.callee, "Boolean") &&
        (node.arguments.length === 0 || hasConstantTruthiness(sourceCode, node.arguments[0]))
      );
    default:
      return false;
  }
}

function isConstantChain(sourceCode: SourceCode, node: NodeOf<"LogicalExpression">, asBoolean: boolean): boolean {
  const { left, operator, right } = node;
  const isConstant = asBoolean ? hasConstantTruthiness : hasConstantValue;
  if (asBoolean && decides(right, operator) && isConstant(sourceCode, right)) return true;
  return isConstant(sourceCode, left) && (decides(left, operator) || isConstant(sourceCode, right));
}
