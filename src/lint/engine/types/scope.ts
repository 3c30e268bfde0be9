import type { Comment, Node, NodeOf } from "./ast";

export interface Definition {
  /** `Variable`, `Parameter`, `FunctionName`, `ClassName`, `CatchClause`, `ImportBinding`, or a TypeScript kind. */
  type: string;
  name: NodeOf<"Identifier">;
  node: Node;
  parent?: Node | null;
}

export interface Reference {
  identifier: NodeOf<"Identifier">;
  from: Scope;
  resolved: Variable | null;
  writeExpr?: Node | null;
  init?: boolean;
  isTypeReference?: boolean;
  isValueReference?: boolean;
  isRead(): boolean;
  isWrite(): boolean;
  isReadOnly(): boolean;
  isWriteOnly(): boolean;
  isReadWrite(): boolean;
}

export interface Variable {
  name: string;
  scope: Scope;
  identifiers: NodeOf<"Identifier">[];
  references: Reference[];
  defs: Definition[];
  isTypeVariable?: boolean;
  isValueVariable?: boolean;
  writeable?: boolean;
  eslintUsed?: boolean;
  eslintExported?: boolean;
  eslintExplicitGlobal?: boolean;
  eslintExplicitGlobalComments?: Comment[];
  eslintImplicitGlobalSetting?: "readonly" | "writable" | "off";
}

export interface Scope {
  type: string;
  isStrict: boolean;
  block: Node;
  upper: Scope | null;
  childScopes: Scope[];
  variableScope: Scope;
  functionExpressionScope: boolean;
  variables: Variable[];
  set: Map<string, Variable>;
  references: Reference[];
  through: Reference[];
  /** On the global scope: variables made by assigning to an undeclared name. */
  implicit?: { variables: Variable[]; set: Map<string, Variable>; left?: Reference[] };
}

export interface ScopeManager {
  scopes: Scope[];
  globalScope: Scope;
  acquire(node: Node, inner?: boolean): Scope | null;
  getDeclaredVariables(node: Node): Variable[];
  addGlobals?(names: string[]): void;
}
