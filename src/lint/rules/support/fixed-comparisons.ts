// What is known, from syntax alone, about how an expression compares with `null`, `true` and other objects.
import globals from "globals";
import type { Node, SourceCode } from "../../engine";
import { isBuiltin } from "./builtins";
import { hasConstantTruthiness } from "./constants";
import { isLogicalAssignment, isNullLiteral, isPlainTemplate } from "./nodes";

const OBJECT_LITERALS = new Set([
  "ObjectExpression",
  "ArrayExpression",
  "ArrowFunctionExpression",
  "FunctionExpression",
  "ClassExpression",
]);
const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "**", "|", "^", "&", "<<", ">>", ">>>"]);
const NON_BOOLEAN_CONVERSIONS = ["String", "Number", "Symbol", "BigInt"];

/** The expression that gives a comma expression or a plain assignment its value. */
function resultOf(node: Node): Node {
  if (node.type === "SequenceExpression") return resultOf(node.expressions.at(-1)!);
  return node.type === "AssignmentExpression" && node.operator === "=" ? resultOf(node.right) : node;
}

const callsBuiltin = (sourceCode: SourceCode, node: Node, names: string[]): boolean =>
  node.type === "CallExpression" && names.some((name) => isBuiltin(sourceCode, node.callee, name));

const isConstantBooleanCall = (sourceCode: SourceCode, node: Node): boolean =>
  node.type === "CallExpression" && hasConstantTruthiness(sourceCode, node);

const isVoid = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "void";

export const isNullish = (sourceCode: SourceCode, node: Node): boolean =>
  isNullLiteral(node) || isVoid(node) || isBuiltin(sourceCode, node, "undefined");

export function isKnownBoolean(sourceCode: SourceCode, node: Node): boolean {
  if (node.type === "Literal") return typeof node.value === "boolean";
  if (node.type === "UnaryExpression") return node.operator === "!" && hasConstantTruthiness(sourceCode, node);
  return isConstantBooleanCall(sourceCode, node);
}

/** Whether an expression is always nullish or never. */
export function hasConstantNullishness(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
    case "NewExpression":
    case "UnaryExpression":
    case "UpdateExpression":
    case "BinaryExpression":
      return true;
    case "Identifier":
      return isBuiltin(sourceCode, node, "undefined");
    case "CallExpression":
      return callsBuiltin(sourceCode, node, ["Boolean", ...NON_BOOLEAN_CONVERSIONS]);
    case "AssignmentExpression":
      return !isLogicalAssignment(node.operator);
    case "LogicalExpression":
      return (
        node.operator === "??" &&
        !isNullish(sourceCode, resultOf(node.right)) &&
        hasConstantNullishness(sourceCode, node.right)
      );
    default:
      return OBJECT_LITERALS.has(node.type);
  }
}

/** Whether `expression == true` always has the same result. */
export function comparesLooselyAsConstant(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return isBuiltin(sourceCode, node, "undefined");
    case "ArrayExpression":
      // An array of one element converts to that element, which may be 0 or 1.
      return (
        node.elements.length === 0 || node.elements.filter((item) => item && item.type !== "SpreadElement").length > 1
      );
    case "UnaryExpression":
      return node.operator === "typeof" || isVoid(node) || isKnownBoolean(sourceCode, node);
    default:
      return OBJECT_LITERALS.has(node.type) || isPlainTemplate(node) || isConstantBooleanCall(sourceCode, node);
  }
}

/** Whether `expression === true` always has the same result. */
export function comparesStrictlyAsConstant(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "BinaryExpression":
      return ARITHMETIC.has(node.operator);
    case "UnaryExpression":
      return node.operator === "!" ? isKnownBoolean(sourceCode, node) : node.operator !== "delete";
    case "CallExpression":
      return callsBuiltin(sourceCode, node, NON_BOOLEAN_CONVERSIONS) || isConstantBooleanCall(sourceCode, node);
    case "LogicalExpression":
      return false;
    default:
      return hasConstantNullishness(sourceCode, node);
  }
}

/** Whether an expression always makes an object that nothing else refers to. */
export function isFreshObject(sourceCode: SourceCode, expression: Node): boolean {
  const node = resultOf(expression);
  switch (node.type) {
    case "Literal":
      return "regex" in node;
    case "ConditionalExpression":
      return isFreshObject(sourceCode, node.consequent) && isFreshObject(sourceCode, node.alternate);
    case "NewExpression": {
      // Any other constructor may return a shared object.
      const { callee } = node;
      if (callee.type !== "Identifier" || !sourceCode.isGlobalReference(callee)) return false;
      return Object.hasOwn(globals.builtin, callee.name);
    }
    default:
      return OBJECT_LITERALS.has(node.type);
  }
}
