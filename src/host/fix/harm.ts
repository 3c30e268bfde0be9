import type { SourceCode } from "../../lint/engine";
import type { TextEdit } from "../../shared/text";
import { findGuessedMethod } from "./changed-methods";
import { reordersEffects } from "./effect-order";
import { changesJsxText } from "./jsx-text";
import { findMergedImport } from "./merged-imports";
import type { Reading } from "./reader";
import { haveSameTree } from "./same-tree";
import { findAddedTypeError } from "./type-errors";

export const REORDERS = "it changes the order in which code with effects runs";

/** Such comments cover a line, or give types. */
const COMMENT_FOR_COMPILER = /@ts-|@(?:type|param|returns?|typedef|template|satisfies|import)\b.*\{|<reference /;

/** How edits may change what a program does, whichever rule made them, as a clause for people. */
export function findHarm(old: Reading, fixed: Reading, edits: readonly TextEdit[]): string | undefined {
  const [before, after] = [old.sourceCode, fixed.sourceCode];
  if (!before || !after) return undefined;
  if (haveSameTree(before, after)) {
    const speaksToCompiler = [before, after].some(({ text }) => COMMENT_FOR_COMPILER.test(text));
    return speaksToCompiler ? describeTypeError(before, after) : undefined;
  }
  if (reordersEffects(old, fixed, edits)) return REORDERS;
  if (changesJsxText(before, after)) return "it changes the text that JSX renders";
  const merged = findMergedImport(before, after);
  if (merged) return `it gives up the import of "${merged}", which may be a module of its own`;
  const method = findGuessedMethod(before, after, edits);
  if (method) return `it changes a call of ${method}() on a value that is not known to be an array or another built-in`;
  return describeTypeError(before, after);
}

function describeTypeError(before: SourceCode, after: SourceCode): string | undefined {
  const typeError = findAddedTypeError(before, after);
  return typeError && `it adds a type error, ${typeError}`;
}
