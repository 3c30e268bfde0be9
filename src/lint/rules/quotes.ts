import { defineRule, type Node, type NodeOf } from "../engine";
import { isInDirectivePosition, isStringLiteral, isTaggedTemplate } from "./support/nodes";
import { isParenthesized } from "./support/parentheses";
import { BOOLEAN, objectOf } from "./support/schemas";
import { hasOctalEscape } from "./support/strings";
import { LINE_BREAK } from "./support/tokens";

const QUOTES = { double: '"', single: "'", backtick: "`" };
const QUOTE_NAMES = { double: "double quotes", single: "single quotes", backtick: "backticks" };

type Options = [
  style: keyof typeof QUOTES,
  exceptions?: "avoid-escape" | { avoidEscape?: boolean; allowTemplateLiterals?: boolean },
];

/** Puts a string or template in other quotes, adding and dropping escapes to keep its value. */
function requote(source: string, quote: string): string {
  const oldQuote = source[0];
  const body = source.slice(1, -1).replace(/\\(?:\$\{|\r\n|[^])|\$\{|\r\n?|["'`\n]/g, (piece) => {
    const isSpecialIn = (delimiter: string, text: string) => text === delimiter || (delimiter === "`" && text === "${");
    if (piece[0] === "\\") return isSpecialIn(oldQuote, piece.slice(1)) ? piece.slice(1) : piece;
    if (/^[\r\n]/.test(piece)) return "\\n";
    return isSpecialIn(quote, piece) ? `\\${piece}` : piece;
  });
  return quote + body + quote;
}

const hasUnescapedLineBreak = (raw: string) => LINE_BREAK.test(raw.replace(/\\[^]/g, ""));

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one kind of quotes for strings",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/quotes",
    },
    fixable: "code",
    reach: "node",
    schema: [
      { enum: ["single", "double", "backtick"] },
      { anyOf: [{ enum: ["avoid-escape"] }, objectOf({ avoidEscape: BOOLEAN, allowTemplateLiterals: BOOLEAN })] },
    ],
    defaultOptions: ["double"] as Options,
    messages: { wrongQuotes: "This string has other quotes than the configured ones. Use {{quotes}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, exceptions = {}] = context.options;
    const { avoidEscape, allowTemplateLiterals } =
      exceptions === "avoid-escape" ? { avoidEscape: true, allowTemplateLiterals: false } : exceptions;
    const quote = QUOTES[style];
    const fallbackQuote = style === "double" ? QUOTES.single : QUOTES.double;

    const isBareStatement = (node: Node) => isInDirectivePosition(node.parent) && !isParenthesized(sourceCode, node);

    function isDirective(node: Node): boolean {
      if (!isBareStatement(node)) return false;
      const { body } = node.parent.parent as NodeOf<"BlockStatement">;
      const firstCode = body.find(
        (statement) =>
          statement.type !== "ExpressionStatement" ||
          !isStringLiteral(statement.expression) ||
          isParenthesized(sourceCode, statement.expression),
      );
      return !firstCode || firstCode.range[0] > node.range[0];
    }

    function cannotBeTemplate(node: Node): boolean {
      const { parent } = node;
      switch (parent.type) {
        case "Property":
        case "PropertyDefinition":
        case "MethodDefinition":
          return parent.key === node && !parent.computed;
        case "ImportDeclaration":
        case "ImportSpecifier":
        case "ExportAllDeclaration":
        case "ExportNamedDeclaration":
        case "ExportSpecifier":
          return true;
        default:
          return isDirective(node);
      }
    }

    function report(node: Node, canFix: boolean): void {
      context.report({
        node,
        messageId: "wrongQuotes",
        data: { quotes: QUOTE_NAMES[style] },
        fix: (fixer) => (canFix ? fixer.replaceText(node, requote(sourceCode.getText(node), quote)) : null),
      });
    }

    return {
      Literal(node) {
        if (!isStringLiteral(node) || node.raw[0] === quote || node.parent.type === "JSXAttribute") return;
        if (avoidEscape && node.raw[0] === fallbackQuote && node.raw.includes(quote)) return;
        if (style !== "backtick") report(node, true);
        else if (!cannotBeTemplate(node)) report(node, !hasOctalEscape(node.raw));
      },
      TemplateLiteral(node) {
        if (style === "backtick" || allowTemplateLiterals || node.expressions.length > 0) return;
        if (isTaggedTemplate(node) || hasUnescapedLineBreak(node.quasis[0].value.raw)) return;
        // As a string, a statement of its own could turn into a directive.
        report(node, !isBareStatement(node));
      },
    };
  },
});
