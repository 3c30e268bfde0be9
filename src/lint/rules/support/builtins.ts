import type { Node, SourceCode } from "../../engine";
import { isIdentifier, unchain } from "./nodes";
import { propertyName } from "./property-names";
import { findVariable } from "./scopes";

/** Whether the node is the global of this name, and not a variable that hides it. */
export const isBuiltin = (sourceCode: SourceCode, node: Node, name: string): boolean =>
  isIdentifier(node, name) && sourceCode.isGlobalReference(node);

/** Whether a fix that writes this name at the node would get the global. */
export function isBuiltinVisible(sourceCode: SourceCode, node: Node, name: string): boolean {
  const variable = findVariable(sourceCode.getScope(node), name);
  return variable?.scope.type === "global" && variable.defs.length === 0;
}

/** Whether the node is one of these members of globals, each written as `Object.assign` is. */
export function isBuiltinMethod(sourceCode: SourceCode, node: Node, methods: string[]): boolean {
  const member = unchain(node);
  if (member.type !== "MemberExpression" || member.object.type !== "Identifier") return false;
  return (
    methods.includes(`${member.object.name}.${propertyName(member)}`) && sourceCode.isGlobalReference(member.object)
  );
}
