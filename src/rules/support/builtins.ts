import type { Node, SourceCode } from "../../engine";
import { isIdentifier, unchain } from "./nodes";
import { propertyName } from "./property-names";

/** Whether the node is the global of this name, and not a variable that hides it. */
export const isBuiltin = (sourceCode: SourceCode, node: Node, name: string): boolean =>
  isIdentifier(node, name) && sourceCode.isGlobalReference(node);

/** Whether a fix that writes this name at the node would get the global. */
export function isBuiltinVisible(sourceCode: SourceCode, node: Node, name: string): boolean {
  for (let scope: ReturnType<SourceCode["getScope"]> | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return scope.type === "global" && variable.defs.length === 0;
  }
  return false;
}

/** Whether the node is one of these members of globals, each written as `Object.assign` is. */
export function isBuiltinMethod(sourceCode: SourceCode, node: Node, methods: string[]): boolean {
  const member = unchain(node);
  if (member.type !== "MemberExpression" || member.object.type !== "Identifier") return false;
  return (
    methods.includes(`${member.object.name}.${propertyName(member)}`) && sourceCode.isGlobalReference(member.object)
  );
}
