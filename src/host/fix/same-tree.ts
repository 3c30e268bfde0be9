import type { SourceCode } from "../../lint/engine";

type AnyNode = { type: string } & Record<string, unknown>;

/** Whether two texts parsed to the same tree, apart from positions and the layout of markup. */
export function haveSameTree(first: SourceCode, second: SourceCode): boolean {
  // A stack, since a long chain of operators is deep enough to overflow recursion.
  const pending = [[first.ast, second.ast] as unknown as [AnyNode | null, AnyNode | null]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (!a || !b) {
      if (a || b) return false;
      continue;
    }
    if (a.type !== b.type || !haveSameValues(a, b)) return false;
    for (const key of first.visitorKeys[a.type] ?? []) {
      const [left, right] = [childrenAt(a, key), childrenAt(b, key)];
      if (left.length !== right.length) return false;
      left.forEach((child, index) => pending.push([child, right[index]]));
    }
  }
  return true;
}

function childrenAt(node: AnyNode, key: string): (AnyNode | null)[] {
  const value = node[key] as AnyNode | (AnyNode | null)[] | null | undefined;
  if (!Array.isArray(value)) return value ? [value] : [];
  return value.filter((child) => !child || !isText(child) || renderedText(child) !== "");
}

function haveSameValues(a: AnyNode, b: AnyNode): boolean {
  if (isText(a)) return renderedText(a) === renderedText(b);
  if (a.type === "TemplateElement") return templateText(a) === templateText(b);
  if (a.type === "Literal") return typeof a.value === typeof b.value && String(a.value) === String(b.value);
  // Numbers are positions. A key that one side lacks was left by a rule that ran on it.
  return Object.keys(a).every(
    (key) => !(key in b) || (typeof a[key] !== "string" && typeof a[key] !== "boolean") || a[key] === b[key],
  );
}

function isText({ type, value }: AnyNode): boolean {
  return type.endsWith("Text") && typeof value === "string";
}

/** JSX drops the whitespace around a line break. In other markup, the spaces at the ends are taken as layout too. */
export function renderedText({ type, value }: { type: string; value?: unknown }): string {
  const words = (value as string).split(/([ \t\r\n]+)/);
  const isEnd = (index: number) => words[index - 1] === "" || words[index + 1] === "";
  return words
    .map((part, index) => {
      const isLayout = index % 2 === 1 && (type !== "JSXText" || /[\r\n]/.test(part));
      if (!isLayout) return part;
      return isEnd(index) ? "" : " ";
    })
    .join("");
}

function templateText({ value }: AnyNode): string {
  return (value as { raw: string }).raw.replace(/\r\n?/g, "\n");
}
