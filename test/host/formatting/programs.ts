// Reads programs with TypeScript's parser, which has no part in how they are formatted here.
import ts from "typescript";

const parse = (text, file) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

/** What a program says, without what a formatter may change: spacing, quotes, parentheses and empty statements. */
export function meaningOf(text, file = "a.ts") {
  const source = parse(text, file);
  if (source.parseDiagnostics.length > 0) return "does not parse";
  const describe = (node) => {
    if (ts.isParenthesizedExpression(node)) return describe(node.expression);
    if (ts.isParenthesizedTypeNode(node)) return describe(node.type);
    if (ts.isEmptyStatement(node) || ts.isSemicolonClassElement(node)) return [];
    if (node.parent?.name === node && node.text !== undefined) return [node.text];
    if (ts.isJsxText(node)) return node.text.match(/\S+/g) ?? [];
    if (ts.isJsxExpression(node) && node.expression?.text === " ") return [];
    if (ts.isRegularExpressionLiteral(node)) return [node.text.replace(/\w*$/, (flags) => [...flags].sort().join(""))];
    const parts = [];
    ts.forEachChild(node, (child) => void parts.push(...describe(child)));
    // Prettier writes `a && (b && c)` as `a && b && c`.
    const operator = node.operatorToken?.kind;
    const isLogical = [ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken].includes(operator);
    let outer = node.parent;
    while (outer && ts.isParenthesizedExpression(outer)) outer = outer.parent;
    if (isLogical && outer.operatorToken?.kind === operator) return parts;
    const value = node === source ? "" : JSON.stringify([node.text, node.operator]);
    return [`(${node.kind}${value}`, ...parts, ")"];
  };
  return describe(source).join(" ");
}

/** The 1-based lines and the text of every statement in a list, nested ones too. */
export function statementsOf(text, file = "a.ts") {
  const source = parse(text, file);
  const lineAt = (offset) => source.getLineAndCharacterOfPosition(offset).line + 1;
  const found = [];
  const visit = (node) => {
    for (const statement of node.statements ?? []) {
      const [start, end] = [statement.getStart(), statement.getEnd()];
      found.push({ start, end, first: lineAt(start), last: lineAt(end), text: text.slice(start, end) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}
