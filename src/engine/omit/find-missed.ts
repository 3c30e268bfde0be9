// Which of the bodies that were left out can bear on a finding in the change after all.
import { firstIndexWhere, type Span } from "../../text";
import type { Focus } from "../run/focus";
import { treeOf, type SourceCode } from "../source-code/source-code";
import { isFunction } from "../source-code/tree";
import type { Node, NodeOf } from "../types/ast";
import type { LintMessage } from "../types/message";
import type { Definition, Reference, Variable } from "../types/scope";
import { mentions } from "./choose-bodies";

const isDeclaredWith = (kind: string, { parent }: Definition) =>
  parent?.type === "VariableDeclaration" && parent.kind === kind;

/** A verdict on one name can depend on those declared beside it, so they count as changed together. */
function isChangedDefinition(definition: Definition, focus: Focus): boolean {
  const { type, name, node, parent } = definition;
  if (type === "Parameter") return focus.touches([node.range[0], (node as NodeOf<"FunctionExpression">).body.range[0]]);
  if (node.type === "VariableDeclarator" && isDeclaredWith("const", definition)) return focus.touches(node.id.range);
  return focus.touches((parent ?? name).range);
}

function isChangedWrite(reference: Reference, focus: Focus): boolean {
  const { identifier, writeExpr, init } = reference;
  return reference.isWrite() && focus.touches((writeExpr && !init ? writeExpr.parent : identifier).range);
}

/** Whether a use of the variable in another function can change a finding on the changed lines. */
function needsEveryUse({ defs, references, eslintExplicitGlobalComments }: Variable, focus: Focus): boolean {
  if (eslintExplicitGlobalComments?.some(({ range }) => focus.touches(range))) return true;
  if (defs.some((definition) => isChangedDefinition(definition, focus))) return true;
  return references.some((reference) => isChangedWrite(reference, focus));
}

/** Rules work out the value of a variable that is never reassigned, as of a constant. */
function passesForConstant({ defs, references }: Variable, focus: Focus): boolean {
  const isMutable = defs.some((definition) => isDeclaredWith("let", definition) || isDeclaredWith("var", definition));
  const writes = isMutable ? references.filter((reference) => reference.isWrite()) : [];
  return writes.length === 1 && writes[0].init === true && references.some((use) => mayBeEvaluated(use, focus));
}

/** Whether it is read in a changed expression, in the head of a loop, or for another variable's value. */
function mayBeEvaluated(reference: Reference, focus: Focus): boolean {
  let expression: Node = reference.identifier;
  while (!/(?:Statement|Declaration|Declarator|Program)$/.test(expression.parent.type)) expression = expression.parent;
  const { type } = expression.parent;
  return (
    reference.isRead() && (type === "VariableDeclarator" || type === "ForStatement" || focus.touches(expression.range))
  );
}

/** Rules compare the conditions of an `if` chain, and of a `switch`, token by token. */
function isInChangedChain(node: Node, focus: Focus): boolean {
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.type === "IfStatement" && parent.test === child) {
      let first: Node = parent;
      while (first.parent.type === "IfStatement") first = first.parent;
      if (focus.touches(first.range) && (first !== parent || parent.alternate)) return true;
    }
    if (parent.type === "SwitchCase" && parent.test === child && focus.touches(parent.parent.range)) return true;
  }
  return false;
}

/** Tells the functions that may hold a use of a variable which needs them all. */
function variableUsers({ scopeManager }: SourceCode, focus: Focus): (node: Node, code: string) => boolean {
  const namesByBlock = new Map<Node, Set<string> | "any">();
  for (const { block, variables } of scopeManager.scopes) {
    for (const variable of variables) {
      if (!needsEveryUse(variable, focus) && !passesForConstant(variable, focus)) continue;
      const names = namesByBlock.get(block) ?? new Set();
      // Whether a `var` can become a `let` depends on which functions call which.
      const isChangedVar = variable.defs.some((def) => isDeclaredWith("var", def) && isChangedDefinition(def, focus));
      const isAscii = /^[\w$]+$/.test(variable.name);
      namesByBlock.set(block, names === "any" || isChangedVar || !isAscii ? "any" : names.add(variable.name));
    }
  }
  return (node, code) => {
    const inScope: Set<string>[] = [];
    for (let block = node.parent; block; block = block.parent) {
      const names = namesByBlock.get(block);
      if (names === "any") return true;
      if (names) inScope.push(names);
    }
    return inScope.length > 0 && mentions(code, (name) => inScope.some((names) => names.has(name)));
  };
}

/** Those that the syntax tree and its scopes show to be needed, or to be no function's body at all. */
export function missedByTree(omitted: readonly Span[], sourceCode: SourceCode, focus: Focus): Span[] {
  const functions = treeOf(sourceCode).nodes.filter(isFunction) as NodeOf<"FunctionExpression">[];
  const byStart = new Map(functions.map((node) => [node.body.range[0] + 1, node]));
  const usesVariable = variableUsers(sourceCode, focus);
  return omitted.filter(([start, end]) => {
    const node = byStart.get(start);
    if (node?.body.type !== "BlockStatement" || node.body.range[1] !== end + 1) return true;
    const code = sourceCode.text.slice(start, end);
    return focus.touchesWithKey(node) || isInChangedChain(node, focus) || usesVariable(node, code);
  });
}

/** Those that lie within a finding in the change, or within its fixes: a comment there can hold a fix back. */
export function missedByFindings(
  omitted: readonly Span[],
  messages: readonly LintMessage[],
  { lineStartIndices: starts }: SourceCode,
  focus: Focus,
): Span[] {
  const missed = new Set<Span>();
  for (const { line, endLine = line, fix, suggestions = [] } of messages) {
    const lines: Span = [starts[line - 1] ?? 0, (starts[endLine] ?? Infinity) - 1];
    if (!focus.touches(lines)) continue;
    for (const [start, end] of [lines, fix?.range ?? lines, ...suggestions.map((offer) => offer.fix.range)]) {
      let index = firstIndexWhere(omitted.length, (at) => omitted[at][1] >= start);
      while (omitted[index]?.[0] <= end) missed.add(omitted[index++]);
    }
  }
  return [...missed];
}
