import type { TextEdit } from "../../shared/text";
import { findGuessedMethod } from "./changed-methods";
import { reordersEffects } from "./effect-order";
import { changesJsxText } from "./jsx-text";
import { findMergedImport } from "./merged-imports";
import type { Reading } from "./reader";
import { haveSameTree } from "./same-tree";
import { findAddedTypeError } from "./type-errors";
import { typesOf } from "./type-services";
import type { FileLinter } from "./types";

export const REORDERS = "it changes the order in which code with effects runs";

/** Such comments cover a line, or give types. */
const COMMENT_FOR_COMPILER = /@ts-|@(?:type|param|returns?|typedef|template|satisfies|import)\b.*\{|<reference /;

/** How edits may change what a program does, whichever rule made them, as a clause for people. */
export function findHarm(
  file: FileLinter,
  old: Reading,
  fixed: Reading,
  edits: readonly TextEdit[],
): string | undefined {
  const [before, after] = [old.sourceCode, fixed.sourceCode];
  if (!before || !after) return undefined;
  const askTypes = typesOf(file);
  if (!haveSameTree(before, after)) {
    if (reordersEffects(old, fixed, edits)) return REORDERS;
    if (changesJsxText(before, after)) return "it changes the text that JSX renders";
    const merged = findMergedImport(before, after);
    if (merged) return `it gives up the import of "${merged}", which may be a module of its own`;
    const method = findGuessedMethod(before, after, edits, askTypes);
    if (method) return `it changes a call of ${method}() on a value that is not known to be an array or other built-in`;
  } else if (![before, after].some(({ text }) => COMMENT_FOR_COMPILER.test(text))) {
    return undefined;
  }
  const typeError = findAddedTypeError(before, after, askTypes);
  return typeError && `it adds a type error, ${typeError}`;
}
