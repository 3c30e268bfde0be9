import { defineRule } from "../engine";
import { tokenKey } from "./support/tokens";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two `case` labels with the same expression",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-duplicate-case",
    },
    reach: "node",
    schema: [],
    messages: { duplicate: "An earlier case has the same label, so this one never matches. Change or remove it." },
  },
  create: (context) => ({
    SwitchStatement({ cases }) {
      const labels = new Set<string>();
      for (const node of cases) {
        if (!node.test) continue;
        const label = tokenKey(context.sourceCode, node.test);
        if (labels.has(label)) context.report({ node, messageId: "duplicate" });
        labels.add(label);
      }
    },
  }),
});
