import { defineRule } from "../engine";
import { MemberTable } from "./support/member-table";
import { propertyName } from "./support/property-names";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two class members with one name",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-dupe-class-members",
    },
    reach: "node",
    schema: [],
    messages: { duplicate: "The class already has a member `{{name}}`, and only one can win. Rename or remove one." },
  },
  create: (context) => ({
    ClassBody({ body }) {
      const [statics, instance] = [new MemberTable(), new MemberTable()];
      for (const member of body) {
        if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
        const kind = member.type === "MethodDefinition" ? member.kind : "field";
        const isOverload = member.type === "MethodDefinition" && !member.value.body;
        const name = propertyName(member);
        if (name === undefined || kind === "constructor" || isOverload) continue;
        if ((member.static ? statics : instance).redefines(name, kind)) {
          context.report({ node: member.key, messageId: "duplicate", data: { name } });
        }
      }
    },
  }),
});
