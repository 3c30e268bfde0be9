import { CONSTRUCT, CALL, ReferenceTracker } from "@eslint-community/eslint-utils";
import { RegExpParser, RegExpSyntaxError, visitRegExpAST, type AST } from "@eslint-community/regexpp";
import type { Node, NodeOf, SourceCode } from "../../engine";
import { isBuiltin } from "./builtins";
import { isStringLiteral } from "./nodes";

export type RegexCall = NodeOf<"CallExpression" | "NewExpression">;

export const regexOf = (node: Node): { pattern: string; flags: string } | undefined =>
  node.type === "Literal" && "regex" in node ? node.regex : undefined;

export const modeOf = (flags: string) => ({ unicode: flags.includes("u"), unicodeSets: flags.includes("v") });

/** The tree of a pattern, or nothing if it is invalid, which is for `no-invalid-regexp` to report. */
export function parsePattern(pattern: string, flags: string, ecmaVersion?: number): AST.Pattern | undefined {
  try {
    return new RegExpParser({ ecmaVersion: ecmaVersion as never }).parsePattern(
      pattern,
      0,
      pattern.length,
      modeOf(flags),
    );
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return undefined;
    throw error;
  }
}

/** The parts of a pattern that have a type, outer ones first. An invalid pattern has none. */
export function findInPattern<Type extends AST.Node["type"]>(pattern: string, flags: string, type: Type) {
  const found: Extract<AST.Node, { type: Type }>[] = [];
  const tree = parsePattern(pattern, flags);
  if (tree) visitRegExpAST(tree, { [`on${type}Enter`]: (part: (typeof found)[number]) => found.push(part) });
  return found;
}

/** The flags that a call of `RegExp` spells out. They are unknown unless they are a string literal, or left out. */
export function literalFlags({ arguments: [, flags] }: RegexCall): string | undefined {
  if (!flags) return "";
  return isStringLiteral(flags) ? flags.value : undefined;
}

/** Whether the node calls `RegExp` by its own name. */
export const isDirectRegexCall = (sourceCode: SourceCode, node: Node): node is RegexCall =>
  (node.type === "CallExpression" || node.type === "NewExpression") && isBuiltin(sourceCode, node.callee, "RegExp");

const callsByFile = new WeakMap<SourceCode, Set<unknown>>();

/** Whether the node calls `RegExp` in any way, such as through an alias or `globalThis`. */
export function isRegexCall(sourceCode: SourceCode, node: Node): node is RegexCall {
  let calls = callsByFile.get(sourceCode);
  if (!calls) callsByFile.set(sourceCode, (calls = findRegexCalls(sourceCode)));
  return calls.has(node);
}

function findRegexCalls(sourceCode: SourceCode): Set<unknown> {
  // A name can be spelled with escapes.
  if (!/\bRegExp\b|\\u/.test(sourceCode.text)) return new Set();
  const tracker = new ReferenceTracker(sourceCode.getScope(sourceCode.ast) as never);
  const uses = tracker.iterateGlobalReferences({ RegExp: { [CALL]: true, [CONSTRUCT]: true } });
  return new Set(Array.from(uses, ({ node }) => node));
}
