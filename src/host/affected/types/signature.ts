// The signature of a declaration is the part of its text that types in other files can depend on.
import type ts from "typescript";
import type { Compiler } from "./compiler";

export interface Syntax {
  ts: Compiler;
  file: ts.SourceFile;
  /** Without it, fewer parts are known not to matter. */
  checker?: ts.TypeChecker;
}

/** A function body or initializer has no effect on types, or has one only through the type that is inferred from it. */
type Effect = "none" | "inferred";

/** In JavaScript, a body can also declare members and types. */
const DECLARES_IN_JAVASCRIPT = /\b(this|arguments|exports|prototype)\b|@(typedef|callback|import|enum)\b/;

export const isTypeScript = (file: ts.SourceFile) => /\.[cm]?tsx?$/.test(file.fileName);

/** Whether a node or one in it passes the test, without looking into functions. */
export function contains(ts: Compiler, node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return (
    test(node) || ts.forEachChild(node, (child) => !ts.isFunctionLike(child) && contains(ts, child, test)) === true
  );
}

function effectOf(node: ts.Node, syntax: Syntax): Effect | undefined {
  const { ts, file, checker } = syntax;
  const { parent } = node;
  const isBody = (parent as ts.FunctionLikeDeclaration).body === node;
  if (!isTypeScript(file)) {
    return isBody && !DECLARES_IN_JAVASCRIPT.test(node.getText(file)) ? "inferred" : undefined;
  }
  if (isBody && (ts.isConstructorDeclaration(parent) || ts.isClassStaticBlockDeclaration(parent))) {
    const isInferredHere = (member: ts.Node) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
    return parent.parent.members.some(isInferredHere) ? undefined : "none";
  }
  if (isBody && ts.isFunctionLike(parent)) {
    return parent.type || ts.isSetAccessor(parent) || isAlwaysVoid(ts, parent, node) ? "none" : "inferred";
  }
  if (ts.isPropertyDeclaration(parent) && parent.initializer === node && parent.type) return "none";
  if (ts.isVariableDeclaration(parent) && parent.initializer === node && parent.type && ts.isIdentifier(parent.name)) {
    // After `const a: string | number = 1`, what is inferred from `a` is a number.
    const isTopLevel = ts.isSourceFile(parent.parent.parent.parent);
    return isTopLevel && checker && !checker.getTypeAtLocation(parent.name).isUnion() ? "none" : undefined;
  }
  return undefined;
}

/** A function expression that only throws returns `never`, so it is not among these. */
function isAlwaysVoid(ts: Compiler, owner: ts.SignatureDeclaration, body: ts.Node): boolean {
  const isDeclared = ts.isFunctionDeclaration(owner) || (ts.isMethodDeclaration(owner) && ts.isClassLike(owner.parent));
  const returnsValue = (node: ts.Node) => ts.isReturnStatement(node) && node.expression !== undefined;
  return isDeclared && !owner.asteriskToken && !contains(ts, body, returnsValue);
}

/** Rules read the tags of doc comments, such as `@deprecated`, but not their prose. */
export function docTagsBefore(node: ts.Node, file: ts.SourceFile): string[] {
  const comments = file.text.slice(node.pos, node.getStart(file)).match(/\/\*[^]*?\*\//g) ?? [];
  return comments.filter((comment) => /^\/\*\*|@jsx/.test(comment)).map((doc) => (doc.includes("@") ? doc : "/** */"));
}

export interface Signature {
  /** Its tokens and doc tags. */
  text: string;
  /** The function bodies that are left out of `text`, and that a return type is inferred from. */
  bodies: ts.Node[];
}

export function signatureOf(declaration: ts.Node, syntax: Syntax): Signature {
  const { ts, file } = syntax;
  const tokens: string[] = [];
  const bodies: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    const effect = node === declaration ? undefined : effectOf(node, syntax);
    if (effect === "inferred") bodies.push(node);
    // unbound-method asks whether a property is set to an arrow or to a function.
    if (effect) return void tokens.push(`<${effect} ${ts.isFunctionLike(node) && node.kind}>`);
    if (ts.isToken(node)) return void tokens.push(...docTagsBefore(node, file), node.getText(file));
    // A line break can end a statement, so the same tokens can make another tree.
    tokens.push(`<${node.kind}`);
    node.getChildren(file).forEach(visit);
    tokens.push(">");
  };
  visit(declaration);
  return { text: tokens.join(" "), bodies };
}

/** Calls back with each node of the signature, and of the bodies that its types are inferred from. */
export function forEachNodeThatTypes(declaration: ts.Node, syntax: Syntax, callback: (node: ts.Node) => void): void {
  const visit = (node: ts.Node): void => {
    if (effectOf(node, syntax) === "none") return;
    callback(node);
    syntax.ts.forEachChild(node, visit);
  };
  callback(declaration);
  syntax.ts.forEachChild(declaration, visit);
}

/** The top-level `let` variables that a function assigns to. TypeScript narrows only the others inside closures. */
export function reassignedInFunctions(ts: Compiler, file: ts.SourceFile): string[] {
  const variables = new Set<string>();
  for (const statement of file.statements) {
    if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Let)) continue;
    contains(ts, statement, (node) => {
      if (ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name === node) variables.add(node.text);
      return false;
    });
  }
  const { isAssignmentTarget } = ts as unknown as { isAssignmentTarget(node: ts.Node): boolean };
  const assignments: string[] = [];
  const visit = (node: ts.Node): void => {
    const isAssigned = ts.isIdentifier(node) && variables.has(node.text) && isAssignmentTarget(node);
    if (isAssigned && ts.findAncestor(node, ts.isFunctionLike)) assignments.push(node.text);
    ts.forEachChild(node, visit);
  };
  if (variables.size > 0) visit(file);
  // An inner variable can have the same name, so each assignment is listed.
  return assignments.sort();
}
