import type { Node, NodeOf, NodeType } from "../types/ast";
import type { Dialect } from "../types/config";
import type { Flow } from "./flow";

/** Returned by a construct whose `:exit` listeners must still see the segments that it was entered or run in. */
export const HOLD = Symbol("hold");

/** Walks a node's children, and moves the flow between them. Children that it leaves out are walked after it. */
export type Construct<Of extends Node = Node> = (node: Of, walker: Walker) => typeof HOLD | void;

export type Constructs = { [Type in NodeType]?: Construct<NodeOf<Type>> };

/** A cursor over the children of the node in hand. */
export interface Walker {
  readonly flow: Flow;
  /** The ESLint whose graph to build. */
  readonly dialect: Dialect;
  /** Walks the children before this one. */
  advanceTo(child: Node): void;
  /** Walks the children up to and including this one, which `construct` can treat in its own way. */
  walk<Child extends Node>(child: Child, construct?: Construct<Child>): void;
  walkRest(): void;
}
