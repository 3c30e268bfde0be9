import type { FunctionNode, Located, Node, NodeOf, SourceCode } from "../../engine";
import { callbackIndex, calledMethod, isCallee, ITERATING_METHODS, outermostValue, withChain } from "./callbacks";
import { isFunction } from "./functions";
import { isIdentifier, isNullLiteral } from "./nodes";
import { isMemberAccess, propertyName } from "./property-names";

/** Whether `this` is likely to be the global object: it is in sloppy code, and nothing suggests another value. */
export function isGlobalThis(sourceCode: SourceCode, node: NodeOf<"ThisExpression">): boolean {
  let scope = sourceCode.getScope(node).variableScope;
  while (scope.type === "function" && scope.block.type === "ArrowFunctionExpression")
    scope = scope.upper!.variableScope;
  if (scope.type === "global") return true;
  if (scope.type !== "function" || scope.isStrict) return false;
  return !isFunction(scope.block) || !hasReceiver(sourceCode, scope.block);
}

/** Whether the function is a method or a constructor, or is given a `this` by a call or a comment. */
function hasReceiver(sourceCode: SourceCode, node: FunctionNode): boolean {
  const id = "id" in node ? node.id : undefined;
  if (isCapitalized(id) || isIdentifier(node.params[0], "this") || hasThisTag(sourceCode, node)) return true;
  if (node.type === "FunctionDeclaration") return false;

  let value = outermostValue(node);
  while (value.parent.type === "ArrowFunctionExpression" && isCallee(value.parent))
    value = outermostValue(value.parent.parent);
  const { parent } = value;
  switch (parent.type) {
    case "Property":
      return parent.value === value;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "MemberExpression" || (!id && isCapitalized(parent.left));
    case "VariableDeclarator":
      return !id && isCapitalized(parent.id);
    case "MemberExpression": {
      const method = withChain(parent);
      return (
        /^(apply|bind|call)$/.test(propertyName(parent) ?? "") &&
        isCallee(method) &&
        isObject(method.parent.arguments[0])
      );
    }
    default:
      return parent.type === "CallExpression" && isObject(receiverArgument(parent, value));
  }
}

/** The argument that a well-known function makes the `this` of its callback. */
function receiverArgument(call: NodeOf<"CallExpression">, callback: Node): Node | undefined {
  const { arguments: args } = call;
  if (isMemberAccess(call.callee, "Reflect", "apply"))
    return args.length === 3 && args[0] === callback ? args[1] : undefined;
  const method = calledMethod(call) ?? "";
  const index = callbackIndex(method);
  const takesReceiver = index > 0 || ITERATING_METHODS.includes(method);
  return takesReceiver && args.length === index + 2 && args[index] === callback ? args[index + 1] : undefined;
}

const isCapitalized = (node: Node | null | undefined): boolean =>
  node?.type === "Identifier" && /^\p{Lu}/u.test(node.name);

const isObject = (node: Node | undefined): boolean =>
  node !== undefined &&
  !isNullLiteral(node) &&
  !isIdentifier(node, "undefined") &&
  !(node.type === "UnaryExpression" && node.operator === "void");

/** Whether `@this` is in a comment directly before the function, or in the JSDoc of the statement that defines it. */
function hasThisTag(sourceCode: SourceCode, node: FunctionNode): boolean {
  const isTagged = (target: Located) =>
    sourceCode.getCommentsBefore(target).some(({ value }) => /^[\s*]*@this/m.test(value));
  if (isTagged(node)) return true;
  if (node.type === "FunctionDeclaration" || /^(Call|New)Expression$/.test(node.parent.type)) return false;
  let holder: Node = node.parent;
  while (holder.parent && !isFunction(holder) && sourceCode.getCommentsBefore(holder).length === 0)
    holder = holder.parent;
  return holder.type !== "Program" && !isFunction(holder) && isTagged(holder);
}
