import { KEYS } from "eslint-visitor-keys";
import { LineIndex } from "../../../shared/text";
import { disableDirectivesIn, isDirective } from "../directives/comments";
import type { Comment, Located, Node, NodeOf, Position, Range, SourceLocation, VisitorKeys } from "../types/ast";
import type { DisableDirective, InlineProblem, TraversalStep } from "../types/language";
import type { Scope, ScopeManager, Variable } from "../types/scope";
import { attachedComments, jsdocCommentOf } from "./attached-comments";
import { TokenStore } from "./token-store";
import { linkTree, nodeAt, stepsOf, type Tree } from "./tree";

export interface SourceCodeParts {
  text: string;
  ast: NodeOf<"Program">;
  hasBOM?: boolean;
  parserServices?: Record<string, unknown> | null;
  /** Read only when a rule asks for scopes, so it can be a getter. */
  scopeManager?: ScopeManager | null;
  visitorKeys?: VisitorKeys | null;
}

/** What is worked out on first use. It is one object, so that a plugin's copy of the source code shares it. */
interface Derived {
  parts: SourceCodeParts;
  scopeManager?: ScopeManager;
  lines?: string[];
  lineIndex?: LineIndex;
  tree?: Tree;
}

const DERIVED = Symbol("derived");

function checkTree(ast: Partial<NodeOf<"Program">> | undefined): void {
  const missing = (["tokens", "comments", "loc", "range"] as const).find((key) => !ast?.[key]);
  if (missing) throw new TypeError(`The syntax tree has no \`${missing}\`. Its parser must provide them.`);
}

/** A parsed JavaScript or TypeScript file, as rules see it. */
export class SourceCode extends TokenStore {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly ast: NodeOf<"Program">;
  readonly visitorKeys: VisitorKeys;
  readonly parserServices: Record<string, unknown>;
  readonly isESTree: boolean;
  private readonly [DERIVED]: Derived;

  constructor(text: string, ast: NodeOf<"Program">);
  constructor(parts: SourceCodeParts);
  constructor(textOrParts: string | SourceCodeParts, tree?: NodeOf<"Program">) {
    const parts = typeof textOrParts === "string" ? { text: textOrParts, ast: tree! } : textOrParts;
    const { text, ast } = parts;
    checkTree(ast);
    super(ast.tokens, ast.comments);
    this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
    this.hasBOM = this.text.length < text.length || parts.hasBOM === true;
    this.ast = ast;
    this.isESTree = ast.type === "Program";
    this.parserServices = parts.parserServices ?? {};
    this.visitorKeys = parts.visitorKeys ?? KEYS;
    this[DERIVED] = { parts };
    if (this.text.startsWith("#!") && ast.comments[0]?.range[0] === 0) ast.comments[0].type = "Shebang";
  }

  static splitLines(text: string): string[] {
    return text.split(/\r\n|[\r\n\u2028\u2029]/);
  }

  get scopeManager(): ScopeManager {
    return (this[DERIVED].scopeManager ??= this[DERIVED].parts.scopeManager ?? null!);
  }

  get lines(): string[] {
    return (this[DERIVED].lines ??= SourceCode.splitLines(this.text));
  }

  get lineStartIndices(): number[] {
    return lineIndexOf(this).starts;
  }

  getLines(): string[] {
    return this.lines;
  }

  getText(node?: Pick<Located, "range"> | null, before?: number, after?: number): string {
    return node ? this.text.slice(Math.max(node.range[0] - (before || 0), 0), node.range[1] + (after || 0)) : this.text;
  }

  getLoc(node: Located): SourceLocation {
    return node.loc;
  }

  getRange(node: Located): Range {
    return node.range;
  }

  getAllComments(): Comment[] {
    return this.ast.comments;
  }

  /** @deprecated Use `getCommentsBefore`, `getCommentsAfter` and `getCommentsInside`. */
  getComments(node: Node): { leading: Comment[]; trailing: Comment[] } {
    return attachedComments(this, node);
  }

  /** @deprecated */
  getJSDocComment(node: Node): Comment | null {
    return jsdocCommentOf(this, node);
  }

  isSpaceBetween(first: Located, second: Located): boolean {
    return hasSpaceBetween(this, first, second, false);
  }

  /** @deprecated Use `isSpaceBetween`. This one also counts space inside JSX text. */
  isSpaceBetweenTokens(first: Located, second: Located): boolean {
    return hasSpaceBetween(this, first, second, true);
  }

  getNodeByRangeIndex(index: number): Node | null {
    return nodeAt(treeOf(this), index);
  }

  getLocFromIndex(index: number): Position {
    if (typeof index !== "number") throw new TypeError("Expected `index` to be a number.");
    if (index < 0 || index > this.text.length) {
      throw new RangeError(`Index out of range: ${index} is not in a text of length ${this.text.length}.`);
    }
    const lines = lineIndexOf(this);
    const line = lines.lineAt(index);
    return { line, column: index - lines.startOf(line) };
  }

  getIndexFromLoc(loc: Position): number {
    if (typeof loc?.line !== "number" || typeof loc.column !== "number") {
      throw new TypeError("Expected `loc` to be an object with a numeric `line` and `column`.");
    }
    const { line, column } = loc;
    const lines = lineIndexOf(this);
    if (line < 1 || line > lines.lineCount) {
      throw new RangeError(`Line number out of range: ${line} is not between 1 and ${lines.lineCount}.`);
    }
    const index = lines.offsetOf(line, column + 1);
    if (index !== lines.startOf(line) + column) {
      throw new RangeError(`Column number out of range: line ${line} has no column ${column}.`);
    }
    return index;
  }

  getScope(node: Node): Scope {
    if (!node) throw new TypeError("Missing required argument: node.");
    const { scopeManager } = this;
    const innermost = node.type !== "Program";
    for (let at = node; at; at = at.parent) {
      const scope = scopeManager.acquire(at, innermost);
      if (scope) return scope.type === "function-expression-name" ? scope.childScopes[0] : scope;
    }
    return scopeManager.scopes[0];
  }

  getDeclaredVariables(node: Node): Variable[] {
    return this.scopeManager.getDeclaredVariables(node);
  }

  /** From the root down. */
  getAncestors(node: Node): Node[] {
    if (!node) throw new TypeError("Missing required argument: node.");
    const ancestors: Node[] = [];
    for (let at = node.parent; at; at = at.parent) ancestors.push(at);
    return ancestors.reverse();
  }

  /** Whether an identifier refers to a global that the config or a comment declares, and the code does not. */
  isGlobalReference(node: Node): boolean {
    if (!node) throw new TypeError("Missing required argument: node.");
    const variable = node.type === "Identifier" && this.scopeManager.scopes[0].set.get(node.name);
    return !!variable && variable.defs.length === 0 && variable.references.some((use) => use.identifier === node);
  }

  markVariableAsUsed(name: string, node: Node = this.ast): boolean {
    let scope: Scope | null = this.getScope(node);
    // The top level of a module or of CommonJS is a scope inside the global one.
    if (scope.type === "global" && scope.childScopes[0]?.block === this.ast) scope = scope.childScopes[0];
    for (; scope; scope = scope.upper) {
      const variable = scope.set.get(name);
      if (variable) return (variable.eslintUsed = true);
    }
    return false;
  }

  getInlineConfigNodes(): Comment[] {
    return this.ast.comments.filter(isDirective);
  }

  getDisableDirectives(): { directives: DisableDirective[]; problems: InlineProblem[] } {
    return disableDirectivesIn(this.getInlineConfigNodes());
  }

  traverse(): Iterable<TraversalStep> {
    return stepsOf(treeOf(this));
  }
}

export function treeOf(sourceCode: SourceCode): Tree {
  return (sourceCode[DERIVED].tree ??= linkTree(sourceCode.ast, sourceCode.visitorKeys));
}

function lineIndexOf(sourceCode: SourceCode): LineIndex {
  return (sourceCode[DERIVED].lineIndex ??= new LineIndex(sourceCode.text, "ecmascript"));
}

function hasSpaceBetween(tokens: TokenStore, first: Located, second: Located, countsJsxText: boolean): boolean {
  const [left, right] = first.range[1] <= second.range[0] ? [first, second] : [second, first];
  if (left.range[1] > right.range[0]) return false;
  const end = (tokens.getFirstToken(right) ?? right).range[0];
  let previous = tokens.getLastToken(left) ?? left;
  while (previous.range[1] < end) {
    const next = tokens.getTokenAfter(previous, { includeComments: true });
    if (next?.range[0] !== previous.range[1]) return true;
    if (countsJsxText && next.type === "JSXText" && /\s/.test(next.value)) return true;
    previous = next;
  }
  return false;
}
