import { defineRule, type Node } from "../engine";
import { isBuiltin } from "./support/builtins";
import { hasConstantTruthiness } from "./support/constants";
import {
  comparesLooselyAsConstant,
  comparesStrictlyAsConstant,
  hasConstantNullishness,
  isFreshObject,
  isKnownBoolean,
  isNullish,
} from "./support/fixed-comparisons";
import { isPlainTemplate } from "./support/nodes";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparisons and logical operators whose outcome is fixed",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-constant-binary-expression",
    },
    reach: "node",
    schema: [objectOf({ checkRelationalComparisons: BOOLEAN })],
    defaultOptions: [{ checkRelationalComparisons: false }],
    messages: {
      fixedComparison:
        "This `{{operator}}` always has the same result. Check its operands and the operator precedence.",
      fixedShortCircuit:
        "This operand always sends `{{operator}}` the same way. Check the operator precedence, or remove the dead side.",
      freshObject: "A newly made object is never equal to another. Compare its contents instead.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkRelationalComparisons }] = context.options;

    function isFixedAgainst(operand: Node, other: Node, isStrict: boolean): boolean {
      if (isNullish(sourceCode, other)) return hasConstantNullishness(sourceCode, operand);
      const comparesAsConstant = isStrict ? comparesStrictlyAsConstant : comparesLooselyAsConstant;
      return isKnownBoolean(sourceCode, other) && comparesAsConstant(sourceCode, operand);
    }

    function isSpelledOut(node: Node): boolean {
      if (node.type === "UnaryExpression")
        return ["+", "-", "~"].includes(node.operator) && node.argument.type === "Literal";
      return node.type === "Literal" || isPlainTemplate(node) || isBuiltin(sourceCode, node, "undefined");
    }

    return {
      LogicalExpression({ left, operator }) {
        const isFixed = operator === "??" ? hasConstantNullishness : hasConstantTruthiness;
        if (isFixed(sourceCode, left))
          context.report({ node: left, messageId: "fixedShortCircuit", data: { operator } });
      },
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (/^[=!]=/.test(operator)) {
          const isStrict = operator.length === 3;
          const fixed = isFixedAgainst(right, left, isStrict) ? right : isFixedAgainst(left, right, isStrict) && left;
          if (fixed) return context.report({ node: fixed, messageId: "fixedComparison", data: { operator } });
          const fresh = [left, right].filter((operand) => isFreshObject(sourceCode, operand));
          // `==` converts an object that it compares with a primitive, so it takes two objects to be sure.
          if (fresh.length >= (isStrict ? 1 : 2)) context.report({ node: fresh[0], messageId: "freshObject" });
        } else if (
          checkRelationalComparisons &&
          /^[<>]=?$/.test(operator) &&
          isSpelledOut(left) &&
          isSpelledOut(right)
        ) {
          context.report({ node, messageId: "fixedComparison", data: { operator } });
        }
      },
    };
  },
});
