import { defineRule, type Node } from "../engine";
import { isBuiltin } from "./support/builtins";
import { isPlainTemplate, isTypeof } from "./support/nodes";
import { literalText } from "./support/property-names";
import { BOOLEAN, objectOf } from "./support/schemas";

const TYPES = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require comparing `typeof` with a string that it can return",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/valid-typeof",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ requireStringLiterals: BOOLEAN })],
    defaultOptions: [{ requireStringLiterals: false }],
    messages: {
      impossible: "`typeof` never gives this value. Compare with one of these strings: {{types}}.",
      notLiteral: "This value cannot be checked for typos. Compare `typeof` with a string literal.",
      quote: 'Use the string `"undefined"`.',
    },
  },
  create(context) {
    const [{ requireStringLiterals }] = context.options;

    function check(node: Node): void {
      const impossible = { node, messageId: "impossible", data: { types: TYPES.join(", ") } } as const;
      if (node.type === "Literal" || isPlainTemplate(node)) {
        if (!TYPES.includes(literalText(node)!)) context.report(impossible);
      } else if (isBuiltin(context.sourceCode, node, "undefined")) {
        context.report({
          ...impossible,
          suggest: [{ messageId: "quote", fix: (fixer) => fixer.replaceText(node, '"undefined"') }],
        });
      } else if (requireStringLiterals && !isTypeof(node)) {
        context.report({ node, messageId: "notLiteral" });
      }
    }

    return {
      BinaryExpression({ left, operator, right }) {
        if (!/^[=!]=/.test(operator)) return;
        if (isTypeof(left)) check(right);
        else if (isTypeof(right)) check(left);
      },
    };
  },
});
