import { TooDeep, MAX_DEPTH } from "../errors";
import type { Node, VisitorKeys } from "../types/ast";
import type { TraversalStep } from "../types/language";

/** A syntax tree laid out flat, so that a whole subtree can be skipped in one step. */
export interface Tree {
  /** Parents before their children, in source order. */
  nodes: Node[];
  /** For each node, the index that follows its last descendant. */
  ends: number[];
  depth: number;
}

const NOT_CHILDREN = new Set(["parent", "leadingComments", "trailingComments"]);

/** For a node of a type that its parser gave no keys for. */
export function guessChildKeys(node: object): string[] {
  return Object.keys(node).filter((key) => !NOT_CHILDREN.has(key) && !key.startsWith("_"));
}

export function isFunction({ type }: Node): boolean {
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

/** Lays a tree out, and gives each node its `parent`. */
export function linkTree(root: Node, visitorKeys: VisitorKeys): Tree {
  const nodes: Node[] = [];
  const ends: number[] = [];
  let deepest = 0;

  function add(node: Node, parent: Node, depth: number): void {
    const { type } = node;
    if (typeof type !== "string") return;
    if (depth > deepest && (deepest = depth) > MAX_DEPTH) throw new TooDeep();
    node.parent = parent;
    const index = nodes.push(node) - 1;
    ends.push(0);
    const keys = visitorKeys[type] ?? guessChildKeys(node);
    for (let key = 0; key < keys.length; key++) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[keys[key]];
      if (!child) continue;
      if (!Array.isArray(child)) add(child, node, depth + 1);
      else for (let item = 0; item < child.length; item++) if (child[item]) add(child[item]!, node, depth + 1);
    }
    ends[index] = nodes.length;
  }

  add(root, null as unknown as Node, 0);
  return { nodes, ends, depth: deepest };
}

/** The deepest node that holds an offset. */
export function nodeAt({ nodes, ends }: Tree, offset: number): Node | null {
  let found: Node | null = null;
  for (let index = 0, end = nodes.length; index < end;) {
    const { range } = nodes[index];
    if (range[0] <= offset && offset < range[1]) [found, end] = [nodes[index], ends[index++]];
    else index = ends[index];
  }
  return found;
}

export function* stepsOf({ nodes, ends }: Tree): Generator<TraversalStep> {
  const step = (index: number, phase: 1 | 2) => ({
    kind: 1 as const,
    target: nodes[index],
    phase,
    args: [nodes[index]],
  });
  const open: number[] = [];
  for (let index = 0; index < nodes.length; index++) {
    yield step(index, 1);
    open.push(index);
    while (open.length > 0 && ends[open.at(-1)!] === index + 1) yield step(open.pop()!, 2);
  }
}
