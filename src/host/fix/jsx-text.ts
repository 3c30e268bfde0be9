import type { Node, NodeOf, SourceCode } from "../../lint/engine";
import { nodesOfType } from "./nodes";
import { renderedText } from "./same-tree";

type Parent = NodeOf<"JSXElement" | "JSXFragment">;

/** Stands for an element or an expression among the text. */
const OTHER_CHILD = "\0";
/** Elsewhere a browser shows several spaces as one, and formatters count on that. */
const KEEPS_SPACES = new Set(["pre", "textarea"]);

export function changesJsxText(before: SourceCode, after: SourceCode): boolean {
  return textRunsOf(before).join(OTHER_CHILD) !== textRunsOf(after).join(OTHER_CHILD);
}

/** Each stretch of text that is rendered without a break. They are sorted, since a fix may move whole elements. */
function textRunsOf(sourceCode: SourceCode): string[] {
  const outerFragments = nodesOfType(sourceCode, "JSXFragment").filter(({ parent }) => !isParent(parent));
  return [...nodesOfType(sourceCode, "JSXElement"), ...outerFragments]
    .flatMap((parent: Parent) => {
      const text = textOf(parent);
      const name = parent.type === "JSXElement" ? sourceCode.getText(parent.openingElement.name) : "";
      return (KEEPS_SPACES.has(name) ? text : text.replace(/ +/g, " ")).split(OTHER_CHILD);
    })
    .filter((run) => run !== "")
    .sort();
}

const isParent = ({ type }: Node) => type === "JSXElement" || type === "JSXFragment";

const textOf = (parent: Parent): string => (parent.children as Node[]).map(textOfChild).join("");

function textOfChild(child: Node): string {
  if (child.type === "JSXText") return renderedText(child);
  if (child.type === "JSXFragment") return textOf(child);
  if (child.type !== "JSXExpressionContainer") return OTHER_CHILD;
  const expression = child.expression as Node;
  if (expression.type === "JSXEmptyExpression") return "";
  if (expression.type === "Literal" && typeof expression.value === "string") return expression.value;
  const isPlainTemplate = expression.type === "TemplateLiteral" && expression.expressions.length === 0;
  return isPlainTemplate ? (expression.quasis[0].value.cooked ?? OTHER_CHILD) : OTHER_CHILD;
}
