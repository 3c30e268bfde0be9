import type { FunctionNode, Node, SourceCode } from "../../engine";
import { isBuiltinMethod } from "./builtins";
import { propertyName } from "./property-names";

/** Whether the function is a getter or setter, by its syntax or as part of a property descriptor. */
export function isAccessor(sourceCode: SourceCode, node: FunctionNode, kind: "get" | "set"): boolean {
  const member = node.parent;
  if ((member.type !== "Property" && member.type !== "MethodDefinition") || member.value !== node) return false;
  if (member.kind === kind) return true;
  return member.type === "Property" && propertyName(member) === kind && isDescriptor(sourceCode, member.parent);
}

function isDescriptor(sourceCode: SourceCode, object: Node): boolean {
  const isArgument = (node: Node, index: number, methods: string[]) =>
    node.parent.type === "CallExpression" &&
    node.parent.arguments[index] === node &&
    isBuiltinMethod(sourceCode, node.parent.callee, methods);

  const { parent } = object;
  return parent.type === "Property" && parent.value === object
    ? isArgument(parent.parent, 1, ["Object.create", "Object.defineProperties"])
    : isArgument(object, 2, ["Object.defineProperty", "Reflect.defineProperty"]);
}
