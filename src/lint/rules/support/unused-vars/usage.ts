import type { Node, NodeOf, Reference, SourceCode, Variable } from "../../../engine";
import { isFunction } from "../functions";
import { isForEachLoop, isInLoop } from "../loops";
import { isLogicalAssignment } from "../nodes";
import { contains, referenceAt } from "../scopes";

/** Whether anything depends on the variable's value. Recursion and updates such as `count++` do not count. */
export function isUsed(sourceCode: SourceCode, variable: Variable): boolean {
  if (variable.eslintUsed) return true;
  return variable.references.some((reference) => {
    if (!reference.isRead()) return isEmptinessProbe(reference);
    return !isInOwnBody(reference, variable) && !onlyFeedsItself(sourceCode, reference, variable);
  });
}

/** `for (const key in object) return true;` needs its variable, though it never reads it. */
function isEmptinessProbe({ identifier: { parent } }: Reference): boolean {
  const loop = parent.type === "VariableDeclarator" ? parent.parent.parent : parent;
  if (!isForEachLoop(loop)) return false;
  const first: Node | undefined = loop.body.type === "BlockStatement" ? loop.body.body[0] : loop.body;
  return first?.type === "ReturnStatement";
}

function isInOwnBody({ identifier }: Reference, { defs }: Variable): boolean {
  return defs.some(({ type, node }) => {
    if (type === "FunctionName") return contains(node, identifier);
    return node.type === "VariableDeclarator" && isFunction(node.init) && contains(node.init, identifier);
  });
}

function isValueDiscarded(expression: Node): boolean {
  const { parent } = expression;
  if (parent.type !== "SequenceExpression") return parent.type === "ExpressionStatement";
  return parent.expressions.at(-1) !== expression || isValueDiscarded(parent);
}

/** Whether the read serves only to compute the same variable's next value. */
function onlyFeedsItself(sourceCode: SourceCode, { identifier }: Reference, variable: Variable): boolean {
  const { parent } = identifier;
  const isUpdate =
    parent.type === "UpdateExpression" ||
    (parent.type === "AssignmentExpression" && parent.left === identifier && !isLogicalAssignment(parent.operator));
  if (isUpdate && isValueDiscarded(parent)) return true;

  for (let inner: Node = identifier; inner.parent && inner !== variable.scope.block; inner = inner.parent) {
    const outer: Node = inner.parent;
    if (outer.type !== "AssignmentExpression" || outer.right !== inner) continue;
    if (isFinalAssignment(sourceCode, outer, variable)) return !isInEscapingFunction(identifier, inner);
  }
  return false;
}

/** Whether the assignment writes the variable, and neither a loop nor a second call can bring its value back round. */
function isFinalAssignment(sourceCode: SourceCode, node: NodeOf<"AssignmentExpression">, variable: Variable): boolean {
  if (node.left.type !== "Identifier" || node.left.name !== variable.name || !isValueDiscarded(node)) return false;
  const write = referenceAt(sourceCode, node.left);
  return write?.resolved === variable && write.from.variableScope === variable.scope.variableScope && !isInLoop(node);
}

/** Whether the node is in a function that `value` hands to other code, which may call it later. */
function isInEscapingFunction(node: Node, value: Node): boolean {
  let inner = node;
  while (inner !== value && !isFunction(inner)) inner = inner.parent;
  for (; inner !== value; inner = inner.parent) {
    const outer = inner.parent;
    if (outer.type === "SequenceExpression" && outer.expressions.at(-1) !== inner) return false;
    if (outer.type === "CallExpression" || outer.type === "NewExpression") return outer.callee !== inner;
    if (/^(Assignment|TaggedTemplate|Yield)Expression$|Statement$|Declaration$/.test(outer.type)) return true;
  }
  return false;
}
