import type { Fix, Located, Node, SourceCode, Token } from "../../engine";
import { startsExpressionStatement } from "./nodes";

/** Removes a semicolon. The fix spans the tokens on both sides, so that no other fix changes them in the same pass. */
export function removeSemicolon(sourceCode: SourceCode, semicolon: Located): Fix {
  const start = (sourceCode.getTokenBefore(semicolon) ?? semicolon).range[0];
  const end = (sourceCode.getTokenAfter(semicolon) ?? semicolon).range[1];
  const { text } = sourceCode;
  return { range: [start, end], text: text.slice(start, semicolon.range[0]) + text.slice(semicolon.range[1], end) };
}

/** Whether a line that starts with this token can continue the expression before it. */
export const continuesExpression = (token = ""): boolean => /^[-+/[(`]/.test(token) && token !== "++" && token !== "--";

/** The nodes whose own keywords, names, strings and parentheses end no expression. */
const NO_EXPRESSION = /^(Break|Continue|Debugger|DoWhile|If|While|For|With|ImportDeclaration|Export(All|Named))/;
const TYPESCRIPT_VALUE = /^TS(NonNull|TypeAssertion|Instantiation|ExportAssignment|ModuleDeclaration|NamespaceExport)/;

const isType = ({ type }: Node) => type.startsWith("TS") && !TYPESCRIPT_VALUE.test(type);

/** Whether the token can be the last of an expression that a `(` or `[` would continue. */
export function endsExpression(sourceCode: SourceCode, last: Token): boolean {
  const closed = sourceCode.getNodeByRangeIndex(last.range[0])!;
  const { parent } = closed;
  if (last.type === "Keyword") return closed.type === "ThisExpression" || closed.type === "Identifier";
  if (last.value === "}") return closed.type === "ObjectExpression" || /^(Function|Class)Expression$/.test(parent.type);
  if (last.type === "Punctuator" && !/^[)\]>!]$/.test(last.value)) return false;
  const isLeaf = /^(Identifier|Literal|TemplateElement|TSTypeParameterInstantiation)$/.test(closed.type);
  const owner = isLeaf ? parent : closed;
  if (owner.type === "VariableDeclarator" && owner.id === closed) return false;
  return !NO_EXPRESSION.test(owner.type) && !isType(owner) && owner.parent?.type !== "TSLiteralType";
}

/** Whether the node, if a fix made it start with this token, would continue a statement that has no semicolon. */
export function joinsPreviousStatement(sourceCode: SourceCode, node: Node, firstToken: string): boolean {
  const last = continuesExpression(firstToken) && startsExpressionStatement(node) && sourceCode.getTokenBefore(node);
  if (!last) return false;
  // `a++` cannot be called or indexed, but it can be an operand.
  return last.value === "++" || last.value === "--" ? /^[-+/]/.test(firstToken) : endsExpression(sourceCode, last);
}
