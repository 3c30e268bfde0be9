import { defineRule } from "../engine";
import { reassignments } from "./support/reassignments";
import { objectOf, STRING_SET } from "./support/schemas";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow assigning to read-only globals",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-global-assign",
    },
    reach: "function",
    schema: [objectOf({ exceptions: STRING_SET })],
    defaultOptions: [{ exceptions: [] as string[] }],
    messages: {
      readOnly:
        "`{{name}}` is a read-only global. Declare a variable of your own, or mark it `writable` under `globals` in the config.",
    },
  },
  create: (context) => ({
    Program() {
      const [{ exceptions }] = context.options;
      for (const variable of context.sourceCode.scopeManager.globalScope.variables) {
        const { name, writeable, references } = variable;
        if (writeable !== false || references.length === 0 || exceptions.includes(name)) continue;
        for (const node of reassignments(variable)) context.report({ node, messageId: "readOnly", data: { name } });
      }
    },
  }),
});
