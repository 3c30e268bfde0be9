import type * as ESTree from "estree-jsx";

export type Range = [start: number, end: number];

/** A 1-based line and a 0-based column. */
export interface Position {
  line: number;
  column: number;
}

export interface SourceLocation {
  start: Position;
  end: Position;
}

/** A node, token or comment. */
export interface Located {
  range: Range;
  loc: SourceLocation;
}

export interface Token extends Located {
  type: string;
  value: string;
  regex?: { pattern: string; flags: string };
}

export interface Comment extends Token {
  type: "Line" | "Block" | "Shebang";
}

/** A node of TypeScript's syntax. Narrow its other properties where they are used. */
export interface TypeScriptNode extends Located {
  type: `TS${string}` | "Decorator" | "AccessorProperty";
  parent: Node;
  [property: string]: unknown;
}

type Child<T> = T extends ESTree.Node ? Linked<T> : T extends (infer Item)[] ? Child<Item>[] : T;

/** An ESTree node as rules get it: it and all its children have a `parent`, a `range` and a `loc`. */
type Linked<T> = T extends ESTree.Node
  ? { [Key in keyof T as Exclude<Key, "range" | "loc" | "comments">]: Child<T[Key]> } & Placed<T>
  : never;

interface InTree extends Located {
  /** `null` for the `Program`. */
  parent: Node;
}

type Placed<T> = T extends ESTree.Program ? InTree & { tokens: Token[]; comments: Comment[] } : InTree;

type ScriptNode = Linked<ESTree.Node>;

export type Node = ScriptNode | TypeScriptNode;
export type NodeType = ScriptNode["type"];

/** The node of a type, such as `NodeOf<"CallExpression">`. */
export type NodeOf<Type extends NodeType> = Extract<ScriptNode, { type: Type }>;

export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

/** For each node type, the properties that hold its children, in source order. */
export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;
