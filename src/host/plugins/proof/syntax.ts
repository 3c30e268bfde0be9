import type { Node, NodeOf } from "../../../lint/engine";

/** The name in `a.name`, `a["name"]` or `{ name: value }`. Nothing for a key that is only known at run time. */
export function keyOf(node: NodeOf<"MemberExpression" | "Property">): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return !node.computed && key.type === "Identifier" ? key.name : undefined;
}

/** The `node.name` of which the node is the object. */
export function memberOn(node: Node): NodeOf<"MemberExpression"> | undefined {
  const { parent } = node;
  return parent.type === "MemberExpression" && parent.object === node ? parent : undefined;
}

export function isCalled(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "ChainExpression") return isCalled(parent);
  if (parent.type === "TaggedTemplateExpression") return parent.tag === node;
  return (parent.type === "CallExpression" || parent.type === "NewExpression") && parent.callee === node;
}

/** Whether the node is assigned to, counted up or down, or deleted. */
export function isChanged(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return parent.type === "ChainExpression" && isChanged(parent);
  }
}
