import { defineRule } from "../engine";
import { MemberTable } from "./support/member-table";
import { propertyName } from "./support/property-names";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two properties with one key in an object literal",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-dupe-keys",
    },
    reach: "node",
    schema: [],
    messages: { duplicate: "This `{{name}}` overwrites an earlier one in the same object. Rename or remove one." },
  },
  create: (context) => ({
    ObjectExpression({ properties }) {
      if (properties.length < 2) return;
      const members = new MemberTable();
      for (const property of properties) {
        if (property.type !== "Property") continue;
        const { key, kind, computed, shorthand, method } = property;
        const name = propertyName(property);
        const setsPrototype = name === "__proto__" && kind === "init" && !computed && !shorthand && !method;
        if (name !== undefined && !setsPrototype && members.redefines(name, kind)) {
          context.report({ node: key, messageId: "duplicate", data: { name } });
        }
      }
    },
  }),
});
