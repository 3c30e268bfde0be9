import { defineRule, type Node, type NodeOf, type SuggestionDescriptor } from "../engine";
import { isBuiltin } from "./support/builtins";
import { isComparison, unchain } from "./support/nodes";
import { argumentText } from "./support/parentheses";
import { propertyName } from "./support/property-names";
import { BOOLEAN, objectOf } from "./support/schemas";

const FINDERS = new Map<string | undefined, string>([
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `Number.isNaN` to test for `NaN`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/use-isnan",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ enforceForSwitchCase: BOOLEAN, enforceForIndexOf: BOOLEAN })],
    defaultOptions: [{ enforceForIndexOf: false, enforceForSwitchCase: true }],
    messages: {
      comparison: "A comparison with `NaN` always has the same result. Use `Number.isNaN`.",
      switch: "`NaN` never matches in a `switch`. Test with `Number.isNaN` first.",
      search: "`{{method}}` never finds `NaN`. Use `{{finder}}(Number.isNaN)`.",
      useIsNaN: "Use `Number.isNaN`.",
      convertFirst: "Convert to a number, then use `Number.isNaN`.",
      useFinder: "Use `{{finder}}(Number.isNaN)`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ enforceForIndexOf, enforceForSwitchCase }] = context.options;

    function isNaNValue(expression: Node): boolean {
      const node = unchain(expression.type === "SequenceExpression" ? expression.expressions.at(-1)! : expression);
      if (node.type !== "MemberExpression") return isBuiltin(sourceCode, node, "NaN");
      return propertyName(node) === "NaN" && isBuiltin(sourceCode, node.object, "Number");
    }

    function rewrites(
      node: NodeOf<"BinaryExpression">,
      nan: Node,
    ): SuggestionDescriptor<"useIsNaN" | "convertFirst">[] {
      const { left, operator, right } = node;
      if (!/^[=!]/.test(operator) || nan.type === "SequenceExpression") return [];
      const tested = argumentText(sourceCode, nan === left ? right : left);
      const replaceWithTest = (value: string) => ({
        range: node.range,
        text: `${operator[0] === "!" ? "!" : ""}Number.isNaN(${value})`,
      });
      return [
        { messageId: "useIsNaN", fix: () => replaceWithTest(tested) },
        { messageId: "convertFirst", fix: () => (operator.length === 2 ? replaceWithTest(`Number(${tested})`) : null) },
      ];
    }

    function checkSearch(node: NodeOf<"CallExpression">): void {
      const callee = unchain(node.callee);
      const method = propertyName(callee);
      const finder = FINDERS.get(method);
      const [sought, start, ...extra] = node.arguments;
      if (callee.type !== "MemberExpression" || !finder || !sought || extra.length > 0 || !isNaNValue(sought)) return;
      const edits = [
        { range: callee.property.range, text: callee.computed ? `"${finder}"` : finder },
        { range: sought.range, text: "Number.isNaN" },
      ];
      const canRewrite = !start && sought.type !== "SequenceExpression";
      context.report({
        node,
        messageId: "search",
        data: { method, finder },
        suggest: canRewrite ? [{ messageId: "useFinder", data: { finder }, fix: () => edits }] : [],
      });
    }

    function checkSwitch(node: NodeOf<"SwitchStatement">): void {
      if (isNaNValue(node.discriminant)) context.report({ node, messageId: "switch" });
      for (const clause of node.cases) {
        if (clause.test && isNaNValue(clause.test)) context.report({ node: clause, messageId: "switch" });
      }
    }

    return {
      BinaryExpression(node) {
        const nan = isComparison(node.operator) && [node.left, node.right].find(isNaNValue);
        if (nan) context.report({ node, messageId: "comparison", suggest: rewrites(node, nan) });
      },
      ...(enforceForIndexOf && { CallExpression: checkSearch }),
      ...(enforceForSwitchCase && { SwitchStatement: checkSwitch }),
    };
  },
});
