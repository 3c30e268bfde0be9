import { parseScript } from "./script-tree";

type TreeNode = { type: string } & Record<string, unknown>;

/** What a script says, without what a format may change: spacing, quotes, parentheses and empty statements. */
export interface ScriptMeaning {
  code: string;
  /** The text of its template strings, in which a formatter may lay out CSS, HTML or GraphQL. */
  templates: string;
  comments: string;
}

const LAYOUT_FIELDS = new Set(["start", "end", "loc", "range", "extra"]);

const isNode = (value: unknown): value is TreeNode => typeof value === "object" && value !== null && "type" in value;

/** Nothing if the file is no script, or does not parse. */
export function meaningOfScript(text: string, path: string): ScriptMeaning | undefined {
  const file = parseScript(text, path);
  if (!file) return undefined;
  // Errors that the parser went on after, such as a name that is declared twice.
  const code: unknown[] = (file.errors ?? []).map(({ reasonCode }) => reasonCode).sort();
  const templates: string[] = [];
  // A stack, since a long chain of operators is deep enough to overflow recursion.
  const pending: unknown[] = [file.program];
  while (pending.length > 0) {
    const value = pending.pop();
    if (Array.isArray(value)) {
      const items = value.filter((item) => item?.type !== "EmptyStatement");
      code.push(items.length);
      for (const item of items) pending.push(item);
    } else if (!isNode(value)) {
      code.push(typeof value === "string" ? JSON.stringify(value) : String(value));
    } else if (value.type === "TemplateElement") {
      templates.push((value.value as { raw: string }).raw);
    } else {
      const node = withoutLayout(value);
      const fields = Object.keys(node).filter((field) => !LAYOUT_FIELDS.has(field) && node[field] != null);
      code.push(fields.sort().join());
      for (const field of fields) pending.push(node[field]);
    }
  }
  const comments = (file.comments ?? []).map(({ value }) => value).join(" ");
  return { code: code.join(" "), templates: JSON.stringify(templates), comments };
}

/** One form for the nodes that a formatter may write in several ways. */
function withoutLayout(node: TreeNode): TreeNode {
  const { type } = node;
  switch (type) {
    case "TSParenthesizedType":
      return withoutLayout(node.typeAnnotation as TreeNode);
    case "TSUnionType":
    case "TSIntersectionType": {
      const types = (node.types as TreeNode[])
        .map(withoutLayout)
        .flatMap((member) => (member.type === type ? (member.types as TreeNode[]) : member));
      return types.length === 1 ? types[0] : { type, types };
    }
    case "LogicalExpression":
      return { type, operator: node.operator, operands: operandsOf(node) };
    case "RegExpLiteral":
      return { ...node, flags: [...(node.flags as string)].sort().join("") };
    case "BigIntLiteral":
      return { type, value: String(node.value).toLowerCase() };
    case "JSXElement":
    case "JSXFragment":
      return { ...node, children: renderedChildren(node.children as TreeNode[]) };
    case "TSEnumMember":
      return { ...node, id: nameOf(node.id as TreeNode) };
    default:
      return isNode(node.key) && !node.computed ? { ...node, key: nameOf(node.key) } : node;
  }
}

/** A key means the same with and without quotes. */
function nameOf(key: TreeNode): unknown {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" || key.type === "NumericLiteral" ? String(key.value) : key;
}

/** `a && (b && c)` is `a && b && c`. */
function operandsOf(chain: TreeNode): TreeNode[] {
  const operands: TreeNode[] = [];
  const pending = [chain];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isLink = node.type === chain.type && node.operator === chain.operator;
    if (isLink) pending.push(node.right as TreeNode, node.left as TreeNode);
    else operands.push(node);
  }
  return operands;
}

/** JSX drops the whitespace around a line break, `{" "}` is a space, and a page shows several spaces as one. */
function renderedChildren(children: TreeNode[]): unknown[] {
  const rendered: unknown[] = [""];
  for (const child of children) {
    const isSpace = child.type === "JSXExpressionContainer" && (child.expression as TreeNode).value === " ";
    if (child.type !== "JSXText" && !isSpace) {
      rendered.push(child, "");
      continue;
    }
    const lines = isSpace ? [" "] : (child.extra as { raw: string }).raw.split(/[ \t]*[\r\n][ \t\r\n]*/);
    rendered.push(`${rendered.pop()}${lines.filter(Boolean).join(" ")}`.replace(/[ \t]+/g, " "));
  }
  return rendered;
}
