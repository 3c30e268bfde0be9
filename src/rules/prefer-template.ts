import { defineRule, type Node, type NodeOf, type SourceCode } from "../engine";
import { isStringLiteral } from "./support/nodes";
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

/** The spaces and comments on each side of the `+` after a piece. */
function gapAfter(sourceCode: SourceCode, piece: Node): [before: string, after: string] {
  const plus = tokenAfterOperand(sourceCode, piece);
  let operand = piece;
  while ((operand.parent as Sum).right === operand) operand = operand.parent;
  const { left, right } = operand.parent as Sum;
  const blanks = (start: number, end: number) =>
    sourceCode.text.slice(start, end).replace(/(\/\*[^]*?\*\/|\/\/.*)|[()]/g, "$1");
  return [blanks(left.range[1], plus.range[0]), blanks(plus.range[1], right.range[0])];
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

/** Each `+` leaves its spaces and comments in the nearest `${}`. Between two texts there is none, so it stays. */
function asTemplate(sourceCode: SourceCode, pieces: Node[]): string {
  let body = "";
  let carried = "";
  for (const [index, piece] of pieces.entries()) {
    const next = pieces[index + 1];
    const source = sourceCode.getText(piece);
    const gap = next ? gapAfter(sourceCode, piece) : [];
    if (!isText(piece)) body += `\${${carried}${source}${gap.join("")}}`;
    else body += templateBody(source) + (next && isText(next) ? `\`${gap.join("+")}\`` : "");
    carried = isText(piece) ? gap.join("") : "";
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
      if (pieces.every(isText)) return;
      const canFix = !pieces.some((piece) => isStringLiteral(piece) && hasOctalEscape(piece.raw));
      context.report({
        node,
        messageId: "concatenation",
        fix: (fixer) => (canFix ? fixer.replaceText(node, asTemplate(context.sourceCode, pieces)) : null),
      });
    },
  }),
});
