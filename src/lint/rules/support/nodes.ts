import type { Node, NodeOf } from "../../engine";

const STATEMENT_LISTS = new Set(["Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock"]);

/** Whether the node holds any number of statements, unlike the body of an `if` or a loop. */
export const isStatementList = (node: Node): boolean => STATEMENT_LISTS.has(node.type);

/** Looks through the wrapper that an optional chain such as `a?.b` has. */
export const unchain = (node: Node): Node => (node.type === "ChainExpression" ? node.expression : node);

export const isIdentifier = (node: Node | null | undefined, name: string): boolean =>
  node?.type === "Identifier" && node.name === name;

/** A regular expression that this version of Node cannot compile has the value `null` too. */
export const isNullLiteral = (node: Node): boolean => node.type === "Literal" && node.raw === "null";

export const isStringLiteral = (node: Node): node is NodeOf<"Literal"> & { value: string; raw: string } =>
  node.type === "Literal" && typeof node.value === "string";

/** Whether the node is a template with no `${}`. */
export const isPlainTemplate = (node: Node): node is NodeOf<"TemplateLiteral"> & { expressions: [] } =>
  node.type === "TemplateLiteral" && node.expressions.length === 0;

export const isTaggedTemplate = (node: NodeOf<"TemplateLiteral">): boolean =>
  node.parent.type === "TaggedTemplateExpression" && node.parent.quasi === node;

export const isLogicalAssignment = (operator: string): boolean =>
  operator === "&&=" || operator === "||=" || operator === "??=";

/** Whether the node is a statement directly in a program, namespace or function body, where a directive can be. */
export function isInDirectivePosition(node: Node): boolean {
  if (node.type !== "ExpressionStatement") return false;
  const { parent } = node;
  if (parent.type === "Program" || parent.type === "TSModuleBlock") return true;
  return parent.type === "BlockStatement" && /Function(Declaration|Expression)$/.test(parent.parent.type);
}

/** Whether the node's first token is also the first of an expression statement. */
export function startsExpressionStatement(node: Node): boolean {
  for (let outer = node.parent; outer?.range[0] === node.range[0]; outer = outer.parent) {
    if (outer.type === "ExpressionStatement") return true;
  }
  return false;
}

export const isComparison = (operator: string): boolean => /^([=!]==?|[<>]=?)$/.test(operator);

export const isTypeof = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "typeof";

export const isLexicalDeclaration = (node: Node): boolean =>
  node.type === "VariableDeclaration"
    ? node.kind !== "var"
    : node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
