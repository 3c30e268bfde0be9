import { defineRule } from "../engine";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the name `undefined`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-undefined",
    },
    reach: "file",
    schema: [],
    messages: { undefined: "`undefined` is a name that code can redeclare. Use `void 0`, `typeof` or `null` instead." },
  },
  create: (context) => ({
    Program() {
      for (const scope of context.sourceCode.scopeManager.scopes) {
        const variable = scope.set.get("undefined");
        if (!variable) continue;
        const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
        for (const node of [...variable.identifiers, ...uses]) context.report({ node, messageId: "undefined" });
      }
    },
  }),
});
