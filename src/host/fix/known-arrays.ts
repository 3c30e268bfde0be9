import type { Node, SourceCode } from "../../lint/engine";
import { kindOf } from "./built-in-values";

/** Whether a fix that starts at `offset` rewrites a `forEach` call on what this file alone shows to be an array. */
export function loopsOverArray(sourceCode: SourceCode, offset: number): boolean {
  let node: Node | null | undefined = sourceCode.getNodeByRangeIndex(offset);
  for (; node && node.range[0] >= offset; node = node.parent) {
    if (node.type !== "MemberExpression" || sourceCode.getText(node.property) !== "forEach") continue;
    return kindOf(node.object, sourceCode) === "array";
  }
  return false;
}
