import type { Node, NodeOf } from "../../engine";
import { isFunction } from "./functions";

type ForEachLoop = NodeOf<"ForInStatement" | "ForOfStatement">;
type Loop = ForEachLoop | NodeOf<"ForStatement" | "WhileStatement" | "DoWhileStatement">;

export const isForEachLoop = (node: Node): node is ForEachLoop =>
  node.type === "ForInStatement" || node.type === "ForOfStatement";

export const isLoop = (node: Node): node is Loop =>
  isForEachLoop(node) ||
  node.type === "ForStatement" ||
  node.type === "WhileStatement" ||
  node.type === "DoWhileStatement";

/** Whether a loop in the same function holds the node, in its head or its body. */
export function isInLoop(node: Node): boolean {
  for (let outer: Node | null = node.parent; outer && !isFunction(outer); outer = outer.parent) {
    if (isLoop(outer)) return true;
  }
  return false;
}

/** Whether a declaration is in the parentheses of a `for` loop of any kind. */
export const isInLoopHead = (declaration: Node): boolean =>
  isLoop(declaration.parent) && declaration.parent.body !== declaration;
