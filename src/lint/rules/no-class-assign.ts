import { defineRule } from "../engine";
import { forbidReassignment } from "./support/reassignments";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the name of a class",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-class-assign",
    },
    reach: "function",
    schema: [],
    messages: { reassigned: "This overwrites the class `{{name}}`. Assign to another variable." },
  },
  create: (context) => forbidReassignment(context, ({ type }) => type === "ClassName"),
});
