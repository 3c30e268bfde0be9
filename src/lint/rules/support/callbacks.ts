import type { Node, NodeOf } from "../../engine";
import { enclosingFunction } from "./functions";
import { unchain } from "./nodes";
import { propertyName } from "./property-names";

export const isCallee = (node: Node): node is Node & { parent: NodeOf<"CallExpression"> } =>
  node.parent.type === "CallExpression" && node.parent.callee === node;

/** The node with the wrapper that ends its optional chain, as in `(a?.b).c`, if it has one. */
export const withChain = (node: Node): Node => (node.parent.type === "ChainExpression" ? node.parent : node);

/** The outermost expression that may evaluate to the node: through `||`, `?:` and a function that is called at once. */
export function outermostValue(node: Node): Node {
  const { parent } = node;
  if (/^(Logical|Conditional|Chain)Expression$/.test(parent.type)) return outermostValue(parent);
  const returner = parent.type === "ReturnStatement" ? enclosingFunction(parent) : undefined;
  return returner && isCallee(returner) ? outermostValue(returner.parent) : node;
}

/** The name of the method that a call calls. `Array.from` and `Array.fromAsync` are named in full. */
export function calledMethod(call: NodeOf<"CallExpression">): string | undefined {
  const callee = unchain(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = propertyName(callee);
  const owner = callee.object.type === "Identifier" ? callee.object.name : "";
  // Typed arrays have `from` too.
  const isStatic = name === "from" ? owner.endsWith("Array") : name === "fromAsync" && owner === "Array";
  return isStatic ? `Array.${name}` : name;
}

/** The array methods that take a callback and then a value for its `this`. */
export const ITERATING_METHODS = [
  "every",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "flatMap",
  "forEach",
  "map",
  "some",
];

export const callbackIndex = (method: string): number => (method.startsWith("Array.") ? 1 : 0);
