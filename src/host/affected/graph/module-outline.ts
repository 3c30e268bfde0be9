import { parse, type ParserPlugin } from "@babel/parser";
import type { FileChange } from "../../../protocol/messages";
import { SCRIPT } from "../paths";

interface Node {
  type: string;
  start: number;
  end: number;
  body?: Node;
}

const FUNCTION = /Function(Declaration|Expression)$|^(Object|Class|ClassPrivate)Method$/;

function* bodiesIn(value: unknown): Generator<Node> {
  if (typeof value !== "object" || value === null) return;
  const { type, body } = value as Node;
  if (FUNCTION.test(type) && body) yield body;
  else for (const [key, child] of Object.entries(value)) if (key !== "loc") yield* bodiesIn(child);
}

/** The text without the function bodies that import nothing. Nothing if it does not parse. */
function outlineOf(text: string, file: string): string | undefined {
  const plugins: ParserPlugin[] = ["decorators-legacy"];
  if (/tsx?$/.test(file)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]);
  if (!file.endsWith("ts")) plugins.push("jsx");
  try {
    const { program } = parse(text, { sourceType: "unambiguous", attachComment: false, plugins });
    let [outline, position] = ["", 0];
    for (const { start, end } of [...bodiesIn(program)].sort((one, other) => one.start - other.start)) {
      if (/\b(import|require|exports)\b/.test(text.slice(start, end))) continue;
      outline += text.slice(position, start);
      position = end;
    }
    return outline + text.slice(position);
  } catch {
    return undefined;
  }
}

/** Whether the import plugins may see another module: other imports, exports or doc comments, or a syntax error. */
export function changesOutline({ path, before, after }: FileChange): boolean {
  if (before === undefined || after === undefined || !SCRIPT.test(path)) return true;
  const outline = outlineOf(after, path);
  return outline === undefined || outline !== outlineOf(before, path);
}
