import type { Node, SourceCode } from "../../engine";

/** A node and all those inside it, in source order. It does not look inside the nodes that `isBoundary` picks. */
export function* descendants(
  sourceCode: SourceCode,
  root: Node,
  isBoundary?: (node: Node) => boolean,
): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (isBoundary?.(node)) continue;
    const keys = sourceCode.visitorKeys[node.type] ?? [];
    const children = keys.flatMap((key) => Reflect.get(node, key) as Node | (Node | null)[] | null);
    for (const child of children.reverse()) {
      if (child) pending.push(child);
    }
  }
}

/** Whether a node, or one inside it, passes the test. It does not look inside the nodes that `isBoundary` picks. */
export function containsNode(
  sourceCode: SourceCode,
  root: Node,
  test: (node: Node) => boolean,
  isBoundary: (node: Node) => boolean,
): boolean {
  for (const node of descendants(sourceCode, root, isBoundary)) {
    if (test(node)) return true;
  }
  return false;
}
