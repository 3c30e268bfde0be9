import type { Node } from "../../engine";

const TYPE_WRAPPERS = new Set(["TSAsExpression", "TSNonNullExpression", "TSSatisfiesExpression", "TSTypeAssertion"]);

/** The identifiers and members that a pattern assigns to, in source order. */
export function patternTargets(pattern: Node | null): Node[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case "ObjectPattern":
      return pattern.properties.flatMap(patternTargets);
    case "ArrayPattern":
      return pattern.elements.flatMap(patternTargets);
    case "Property":
      return patternTargets(pattern.value);
    case "AssignmentPattern":
      return patternTargets(pattern.left);
    case "RestElement":
      return patternTargets(pattern.argument);
    default:
      return TYPE_WRAPPERS.has(pattern.type) ? patternTargets((pattern as { expression: Node }).expression) : [pattern];
  }
}

const PATTERN_PARTS = new Set(["ObjectPattern", "ArrayPattern", "Property", "AssignmentPattern", "RestElement"]);

/** The declarator, assignment, loop or function that a target belongs to, however deep in a pattern it is. */
export function patternOwner(target: Node): Node {
  let owner = target.parent;
  while (PATTERN_PARTS.has(owner.type)) owner = owner.parent;
  return owner;
}

/** Whether the node is the target of an assignment, an update, a pattern or a `for...in` or `for...of` loop. */
export function isAssigned(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    default:
      return parent.type === "ArrayPattern" || parent.type === "RestElement" || parent.type === "UpdateExpression";
  }
}
