import { LineIndex, splitLines } from "../../shared/text";
import type { Formatter } from "./formatter";
import { indentOf } from "./passages";
import { parseScript } from "./script-tree";

/** Indexes of lines in the formatted text, the last included. */
export interface Lines {
  first: number;
  last: number;
}

export interface Statements {
  /** Each statement before those inside it. */
  all: Lines[];
  /** The lines of each list of statements, with the comments around them: a function's body without its braces. */
  bodies: Lines[];
  /** For each line, the innermost statement that it is part of. A comment between two statements has none. */
  byLine: (Lines | undefined)[];
  /** For each line, how far its body is indented. A line that is indented less is inside a string or a comment. */
  bodyIndents: number[];
}

interface Node {
  type?: string;
  start?: number;
  end?: number;
  range?: [number, number];
  source?: { startOffset?: number; endOffset?: number };
  position?: { start?: { offset?: number }; end?: { offset?: number } };
  [field: string]: unknown;
}

/** By a node's type, the field that holds its statements, or what stands for them in its language. */
const STATEMENT_FIELDS = new Map([
  ["Program", "body"],
  ["BlockStatement", "body"],
  ["StaticBlock", "body"],
  ["ClassBody", "body"],
  ["SwitchStatement", "cases"],
  ["SwitchCase", "consequent"],
  ["TSModuleBlock", "body"],
  ["TSInterfaceBody", "body"],
  ["css-root", "nodes"],
  ["css-rule", "nodes"],
  ["css-atrule", "nodes"],
  // Markdown
  ["root", "children"],
  // YAML
  ["mapping", "children"],
  ["sequence", "children"],
]);

const FIELDS_WITHOUT_STATEMENTS = new Set(["loc", "range", "position", "source", "tokens", "comments"]);
const COMMENT_OR_BLANK = /^\s*(?:\/\/|\/?\*|#|$)/;

/** Finds the statements of a formatted text. In a language whose tree is not known here, there are none. */
export async function findStatements(formatter: Formatter, formatted: string): Promise<Statements> {
  const withLf = formatted.replaceAll("\r\n", "\n");
  const script = parseScript(withLf, formatter.path);
  const { ast, text = "" } = script ? { ast: script.program, text: withLf } : ((await formatter.parse?.(withLf)) ?? {});
  const index = new LineIndex(text, "git");
  const lines = splitLines(text);
  const found: Statements = {
    all: [],
    bodies: [],
    byLine: new Array(lines.length),
    bodyIndents: new Array(lines.length),
  };
  const seen = new Set<unknown>();

  function linesOf({ range, position, source, ...node }: Node): Lines | undefined {
    const start = position?.start?.offset ?? source?.startOffset ?? range?.[0] ?? node.start;
    const end = position?.end?.offset ?? source?.endOffset ?? range?.[1] ?? node.end;
    if (typeof start !== "number" || typeof end !== "number") return undefined;
    return { first: index.lineAt(start) - 1, last: index.lineAt(Math.max(start, end - 1)) - 1 };
  }

  function addBody(holder: Node, nodes: Node[]): void {
    const statements = nodes.flatMap((node) => linesOf(node) ?? []);
    if (statements.length === 0) return;
    const body = { first: statements[0].first, last: statements.at(-1)!.last };
    const around = linesOf(holder) ?? body;
    const isInBraces = text[holder.range?.[0] ?? holder.start ?? -1] === "{";
    const isInBody = (line: number) => isInBraces || COMMENT_OR_BLANK.test(lines[line]);
    while (body.first - 1 > around.first && isInBody(body.first - 1)) body.first--;
    while (body.last + 1 < around.last && isInBody(body.last + 1)) body.last++;
    found.bodies.push(body);
    found.bodyIndents.fill(indentOf(lines[statements[0].first] ?? "").length, body.first, body.last + 1);
    found.byLine.fill(undefined, body.first, body.last + 1);
    for (const statement of statements) {
      found.all.push(statement);
      found.byLine.fill(statement, statement.first, statement.last + 1);
    }
  }

  const waiting = [ast];
  for (const value of waiting) {
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    const node = value as Node;
    const statements = node[STATEMENT_FIELDS.get(node.type!)!];
    if (Array.isArray(statements)) addBody(node, statements);
    for (const field of Object.keys(node)) {
      if (typeof node[field] === "object" && !FIELDS_WITHOUT_STATEMENTS.has(field)) waiting.push(node[field]);
    }
  }
  return found;
}
