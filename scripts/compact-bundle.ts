// A fifth of a bundle is indentation and JSDoc types. Less of both makes dist/ smaller, and leaves it readable.
import { parse } from "espree";

const INDENT_OR_TYPE_LINE = /(?<=\n)(?: +(?:\* @(?:param|returns?|template|typedef|type)\b[^*\n]*\n)|(?: {2})+)/g;

/** Indents with tabs, and drops the lines of comments that give types. Template literals stay as they are. */
export function compactBundle(bundle: string): string {
  const { tokens } = parse(bundle, { ecmaVersion: "latest", sourceType: "commonjs", tokens: true, range: true });
  const templates = tokens!.filter(({ type }) => type === "Template").map(({ range }) => range!);
  let next = 0;
  return bundle.replace(INDENT_OR_TYPE_LINE, (text, at: number) => {
    while (next < templates.length && templates[next][1] <= at) next++;
    if (templates[next]?.[0] < at) return text;
    return text.endsWith("\n") ? "" : "\t".repeat(text.length / 2);
  });
}
