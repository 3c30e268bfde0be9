import type { Comment, Located, Node, NodeOf, Position, VisitorKeys } from "../types/ast";
import type { Scope, ScopeManager, Variable } from "../types/scope";
import type { TokenStore } from "./token-store";

export interface SourceCode extends TokenStore {
  text: string;
  hasBOM: boolean;
  ast: NodeOf<"Program">;
  lines: string[];
  scopeManager: ScopeManager;
  visitorKeys: VisitorKeys;
  parserServices: Record<string, unknown>;
  getText(node?: Pick<Located, "range">, before?: number, after?: number): string;
  getAllComments(): Comment[];
  isSpaceBetween(first: Located, second: Located): boolean;
  getNodeByRangeIndex(index: number): Node | null;
  getLocFromIndex(index: number): Position;
  getIndexFromLoc(loc: Position): number;
  getScope(node: Node): Scope;
  getDeclaredVariables(node: Node): Variable[];
  getAncestors(node: Node): Node[];
  isGlobalReference(node: Node): boolean;
  markVariableAsUsed(name: string, node?: Node): boolean;
}
