// What ties a function to being a method, or to being an arrow function.
import type { Node, Scope, SourceCode } from "../../engine";
import { containsNode } from "./descendants";
import { isIdentifier } from "./nodes";
import { referenceAt } from "./scopes";

const bindsThis = ({ type }: Node) => type === "FunctionExpression" || type === "FunctionDeclaration";

/** Whether a method uses its own `super`, which a plain function cannot. */
export function usesSuper(sourceCode: SourceCode, method: Node): boolean {
  const hasOwnSuper = (node: Node) =>
    bindsThis(node) ||
    node.type === "StaticBlock" ||
    (node.parent.type === "PropertyDefinition" && node.parent.value === node);
  return containsNode(
    sourceCode,
    method,
    ({ type }) => type === "Super",
    (node) => node !== method && hasOwnSuper(node),
  );
}

/** Whether an arrow function uses something that a method would bind anew. */
export function usesOuterBindings(sourceCode: SourceCode, arrow: Node): boolean {
  let outerScope: Scope | null = sourceCode.getScope(arrow);
  while (outerScope && !(outerScope.type === "function" && bindsThis(outerScope.block))) outerScope = outerScope.upper;
  const isBinding = (node: Node) =>
    node.type === "ThisExpression" ||
    node.type === "Super" ||
    (node.type === "MetaProperty" && node.meta.name === "new") ||
    (isIdentifier(node, "arguments") && referenceAt(sourceCode, node)?.resolved?.scope === outerScope);
  return containsNode(sourceCode, arrow, isBinding, bindsThis);
}
