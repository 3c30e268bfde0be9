import type { Node, SourceCode } from "../../engine";
import { isIdentifier } from "./nodes";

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
