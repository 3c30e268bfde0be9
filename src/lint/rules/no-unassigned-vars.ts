import { defineRule } from "../engine";
import { isAmbient, isDeclarationFile } from "./support/ambient";
import { isValueRead } from "./support/scopes";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow variables that are read but never assigned",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unassigned-vars",
    },
    reach: "node",
    schema: [],
    messages: { unassigned: "`{{name}}` is read but never assigned, so it is always `undefined`. Give it a value." },
  },
  create: (context) => ({
    VariableDeclarator(node) {
      const { id, init } = node;
      if (init || id.type !== "Identifier") return;
      const [{ references }] = context.sourceCode.getDeclaredVariables(node);
      if (references.some((reference) => reference.isWrite()) || !references.some(isValueRead)) return;
      if (isAmbient(node) || isDeclarationFile(context.filename)) return;
      context.report({ node, messageId: "unassigned", data: { name: id.name } });
    },
  }),
});
