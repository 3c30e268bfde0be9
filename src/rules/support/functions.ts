import type { FunctionNode, Node, SourceCode, SourceLocation } from "../../engine";
import { propertyName } from "./property-names";
import { punctuator } from "./tokens";

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === "FunctionDeclaration" ||
  node?.type === "FunctionExpression" ||
  node?.type === "ArrowFunctionExpression";

/** The nearest function that is the node or holds it. */
export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let outer: Node | null = node; outer; outer = outer.parent) {
    if (isFunction(outer)) return outer;
  }
  return undefined;
}

function owningMember({ parent }: FunctionNode) {
  const { type } = parent;
  return type === "Property" || type === "MethodDefinition" || type === "PropertyDefinition" ? parent : undefined;
}

/** Names a function for a message, such as "getter `size`" or "arrow function". */
export function describeFunction(node: FunctionNode): string {
  const member = owningMember(node);
  if (!member) {
    if (node.type === "ArrowFunctionExpression") return "arrow function";
    return node.id ? `function \`${node.id.name}\`` : "function";
  }
  const role = "kind" in member ? member.kind : undefined;
  if (role === "constructor") return role;
  const kind = role === "get" || role === "set" ? `${role}ter` : "method";
  const name = member.key.type === "PrivateIdentifier" ? `#${member.key.name}` : propertyName(member);
  return name === undefined ? kind : `${kind} \`${name}\``;
}

/** Where to report a function: all that comes before its parameters, its key included, or a lone arrow's `=>`. */
export function functionHead(sourceCode: SourceCode, node: FunctionNode): SourceLocation {
  const member = owningMember(node);
  if (node.type === "ArrowFunctionExpression") {
    if (!member) return sourceCode.getTokenBefore(node.body, punctuator("=>"))!.loc;
    const [first] = node.params;
    if (first && sourceCode.getTokenBefore(first)?.value !== "(") return { ...member.loc, end: first.loc.start };
  }
  const opening = sourceCode.getFirstToken(node, punctuator("("))!;
  return { start: (member ?? node).loc.start, end: opening.loc.start };
}
