import { defineRule, type Node, type NodeOf, type SourceCode } from "../engine";
import { isStringLiteral } from "./support/nodes";
import { joinsPreviousStatement } from "./support/semicolons";
import { hasOctalEscape } from "./support/strings";
import { tokenAfterOperand } from "./support/tokens";

type Sum = NodeOf<"BinaryExpression"> & { operator: "+" };

const isSum = (node: Node): node is Sum => node.type === "BinaryExpression" && node.operator === "+";
const isText = (node: Node) => isStringLiteral(node) || node.type === "TemplateLiteral";

/** A sum's operands and inner sums, each after its parts. Generated code has sums too long for recursion. */
function partsOf(sum: Sum): Node[] {
  const parts: Node[] = [];
  const pending: Node[] = [sum];
  for (let next = pending.pop(); next; next = pending.pop()) {
    parts.push(next);
    if (isSum(next)) pending.push(next.left, next.right);
  }
  return parts.reverse();
}

/** The operands that a template keeps apart. A sum with no text in it may be arithmetic, so it stays whole. */
function piecesOf(parts: Node[]): Node[] {
  const withText = new Set<Node>();
  for (const part of parts) {
    if (isText(part) || withText.has(part)) withText.add(part.parent);
  }
  return parts.filter((part) => !withText.has(part) && withText.has(part.parent));
}

/** In `"a" + b - c + "d"`, only the first of the two concatenations that start at one place is reported. */
function startsWithConcatenation(first: Node, start: number): boolean {
  for (let node = first; node.type === "BinaryExpression" && node.range[0] === start; node = node.left) {
    if (isSum(node) && !isSum(node.parent) && partsOf(node).some(isText)) return true;
  }
  return false;
}

/** The sum whose `+` comes right after a piece. */
function sumAfter(piece: Node): Sum {
  let operand = piece;
  while ((operand.parent as Sum).left !== operand) operand = operand.parent;
  return operand.parent as Sum;
}

/** The spaces and comments before and after a sum's `+`. */
function paddingOf(sourceCode: SourceCode, { left, right }: Sum): string[] {
  const plus = tokenAfterOperand(sourceCode, left);
  const sides = [
    sourceCode.text.slice(left.range[1], plus.range[0]),
    sourceCode.text.slice(plus.range[1], right.range[0]),
  ];
  return sides.map((side) => side.replace(/(\/\*[^]*?\*\/|\/\/.*)|[()]/g, "$1"));
}

const startsWithText = (node: Node): boolean =>
  node.type === "BinaryExpression" ? startsWithText(node.left) : isText(node);

/** Which operand's `${}` takes in the padding of a `+`. Between two texts there is none, so the `+` stays. */
function paddedSide({ left, right }: Sum): "left" | "right" | "neither" {
  if (!startsWithText(left.type === "BinaryExpression" ? left.right : left)) return "left";
  return startsWithText(right) ? "neither" : "right";
}

/** What goes between backticks to give the value of a string or template. */
function templateBody(source: string): string {
  const [quote] = source;
  const body = source.slice(1, -1);
  if (quote === "`") return body;
  return body.replace(/\\[^]|\$\{|`/g, (piece) => {
    if (piece[0] !== "\\") return `\\${piece}`;
    return piece[1] === quote ? quote : piece;
  });
}

function asTemplate(sourceCode: SourceCode, pieces: Node[]): string {
  let body = "";
  let carried = "";
  for (const piece of pieces) {
    const sum = piece === pieces.at(-1) ? undefined : sumAfter(piece);
    const side = sum && paddedSide(sum);
    const padding = sum ? paddingOf(sourceCode, sum) : [];
    const source = sourceCode.getText(piece);
    body += isText(piece) ? templateBody(source) : `\${${carried}${source}${side === "left" ? padding.join("") : ""}}`;
    if (side === "neither") body += `\`${padding.join("+")}\``;
    carried = side === "right" ? padding.join("") : "";
  }
  return `\`${body}\``;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require templates in place of `+` on strings",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/prefer-template",
    },
    fixable: "code",
    reach: "node",
    schema: [],
    messages: { concatenation: "This joins text and values with `+`. Use a template literal." },
  },
  create: (context) => ({
    BinaryExpression(node) {
      if (!isSum(node) || isSum(node.parent)) return;
      const pieces = piecesOf(partsOf(node));
      if (pieces.every(isText) || startsWithConcatenation(pieces[0], node.range[0])) return;
      const { sourceCode } = context;
      const canFix = !pieces.some((piece) => isStringLiteral(piece) && hasOctalEscape(piece.raw));
      const guard = joinsPreviousStatement(sourceCode, node, "`") ? ";" : "";
      context.report({
        node,
        messageId: "concatenation",
        fix: (fixer) => (canFix ? fixer.replaceText(node, guard + asTemplate(sourceCode, pieces)) : null),
      });
    },
  }),
});
