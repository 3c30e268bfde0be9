import type { Node } from "../../engine";

/** Whether the file is a TypeScript declaration file, such as `a.d.ts`, `a.d.mts` or `a.d.css.ts`. */
export const isDeclarationFile = (filename: string): boolean => /\.d\.(?:[cm]?|[^./\\]+\.)ts$/.test(filename);

/** Whether the node, or something around it, is marked `declare`. */
export function isAmbient(node: Node): boolean {
  for (let outer: Node | null = node; outer; outer = outer.parent) {
    if ("declare" in outer && outer.declare) return true;
  }
  return false;
}

/** Whether the node is `declare global { ... }`. */
export const isGlobalAugmentation = (node: Node | null): boolean =>
  node?.type === "TSModuleDeclaration" && (node.kind === "global" || node.global === true);
