import { defineRule } from "../engine";
import { forbidReassignment } from "./support/reassignments";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the parameter of a `catch` clause",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-ex-assign",
    },
    reach: "function",
    schema: [],
    messages: { reassigned: "Assigning to `{{name}}` loses the error that was caught. Assign to another variable." },
  },
  create: (context) => forbidReassignment(context, ({ type }) => type === "CatchClause"),
});
