import type { Node, SourceCode } from "../../engine";

/** Whether a node, or one inside it, passes the test. It does not look inside the nodes that `isBoundary` picks. */
export function containsNode(
  sourceCode: SourceCode,
  root: Node,
  test: (node: Node) => boolean,
  isBoundary: (node: Node) => boolean,
): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    if (isBoundary(node)) continue;
    for (const key of sourceCode.visitorKeys[node.type] ?? []) {
      for (const child of [Reflect.get(node, key) as Node | Node[] | null].flat()) {
        if (child) pending.push(child);
      }
    }
  }
  return false;
}
