import type { ParseResult } from "@babel/parser";
import type { Comment, Token } from "../engine";
import type { Locator } from "./locator";

interface BabelToken {
  /** A string for a comment. */
  type: string | { label: string; keyword?: string };
  value?: unknown;
  start: number;
  end: number;
}

const TYPE_BY_LABEL = new Map([
  ["bigint", "Numeric"],
  ["false", "Boolean"],
  ["jsxName", "JSXIdentifier"],
  ["jsxText", "JSXText"],
  ["null", "Null"],
  ["num", "Numeric"],
  ["string", "String"],
  ["true", "Boolean"],
]);

/** Reserved in strict code. Babel calls them names. */
const STRICT_KEYWORDS = new Set(
  "enum implements interface let package private protected public static yield".split(" "),
);

function typeOf(label: string, isKeyword: boolean, value: string): string {
  if (label === "name") return STRICT_KEYWORDS.has(value) ? "Keyword" : "Identifier";
  return TYPE_BY_LABEL.get(label) ?? (isKeyword ? "Keyword" : "Punctuator");
}

/** Types that only the tree can tell, such as that of a keyword used as a name, are corrected by `convertTree`. */
export function convertTokens(babelTokens: readonly BabelToken[], text: string, locator: Locator): Token[] {
  const tokens: Token[] = [];
  const add = (type: string, start: number, end: number, value = text.slice(start, end)): Token => {
    const { range, loc } = locator.place(start, end);
    const token = { type, value, range, loc };
    tokens.push(token);
    return token;
  };

  for (let index = 0; index < babelTokens.length; index++) {
    const { type, value, start, end } = babelTokens[index];
    if (typeof type === "string" || type.label === "eof" || type.label === "#!...") continue;
    if (type.label === "template") {
      // Babel gives the delimiters on both sides tokens of their own.
      const [opening] = tokens.pop()!.range;
      add("Template", opening, babelTokens[++index].end);
    } else if (type.label === "#") {
      const name = babelTokens[++index];
      add("PrivateIdentifier", start, name.end, name.value as string);
    } else if (type.label === "regexp") {
      const { pattern, flags } = value as NonNullable<Token["regex"]>;
      add("RegularExpression", start, end).regex = { pattern, flags };
    } else {
      const source = text.slice(start, end);
      add(typeOf(type.label, type.keyword !== undefined, source), start, end, source);
    }
  }
  return tokens;
}

export function convertComments({ program, comments }: ParseResult, locator: Locator): Comment[] {
  const { interpreter } = program;
  return [...(interpreter ? [interpreter] : []), ...(comments ?? [])].map(({ type, value, start, end }) => ({
    type: type === "InterpreterDirective" ? "Shebang" : type === "CommentBlock" ? "Block" : "Line",
    value,
    ...locator.place(start!, end!),
  }));
}
