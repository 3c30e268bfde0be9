import { defineRule, type Node, type NodeOf } from "../engine";
import { isIdentifier, isLogicalAssignment, unchain } from "./support/nodes";
import { isSameReference, propertyName } from "./support/property-names";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning a variable or property to itself",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-self-assign",
    },
    reach: "node",
    schema: [objectOf({ props: BOOLEAN })],
    defaultOptions: [{ props: true }],
    messages: {
      self: "`{{name}}` is assigned to itself, which changes nothing. Assign another value, or remove this.",
    },
  },
  create(context) {
    const [{ props }] = context.options;

    function checkElements(targets: (Node | null)[], values: (Node | null)[]): void {
      for (const [index, value] of values.entries()) {
        const target = targets[index];
        if (target?.type === "RestElement") {
          if (value?.type === "SpreadElement" && index === values.length - 1) check(target.argument, value.argument);
          return;
        }
        // Past a spread, positions are unknown.
        if (value?.type === "SpreadElement") return;
        if (target && value) check(target, value);
      }
    }

    function checkProperties(pattern: NodeOf<"ObjectPattern">, { properties }: NodeOf<"ObjectExpression">): void {
      // A spread may overwrite whatever comes before it.
      const certain = properties.slice(properties.findLastIndex(({ type }) => type === "SpreadElement") + 1);
      const valuesByName = new Map<string | undefined, Node[]>();
      for (const source of certain) {
        const name = propertyName(source);
        if (source.type !== "Property" || name === undefined) continue;
        valuesByName.set(name, [...(valuesByName.get(name) ?? []), source.value]);
      }
      for (const target of pattern.properties) {
        if (target.type !== "Property") continue;
        for (const value of valuesByName.get(propertyName(target)) ?? []) check(target.value, value);
      }
    }

    function check(target: Node, value: Node): void {
      if (target.type === "ArrayPattern" && value.type === "ArrayExpression") {
        checkElements(target.elements, value.elements);
      } else if (target.type === "ObjectPattern" && value.type === "ObjectExpression") {
        checkProperties(target, value);
      } else if (
        target.type === "Identifier" ? isIdentifier(value, target.name) : props && isSameMember(target, value)
      ) {
        const name = context.sourceCode.getText(value).replace(/\s+/g, "");
        context.report({ node: value, messageId: "self", data: { name } });
      }
    }

    const isSameMember = (target: Node, value: Node) =>
      unchain(value).type === "MemberExpression" && isSameReference(target, value);

    return {
      AssignmentExpression({ left, operator, right }) {
        if (operator === "=" || isLogicalAssignment(operator)) check(left, right);
      },
    };
  },
});
