import { defineRule } from "../engine";
import { forbidReassignment } from "./support/reassignments";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to a `const` or `using` variable",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-const-assign",
    },
    reach: "function",
    schema: [],
    messages: {
      reassigned: "`{{name}}` is a constant, so this throws. Declare it with `let`, or assign to another variable.",
    },
  },
  create: (context) =>
    forbidReassignment(
      context,
      ({ parent }) => parent?.type === "VariableDeclaration" && parent.kind !== "var" && parent.kind !== "let",
    ),
});
