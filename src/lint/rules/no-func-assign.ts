import { defineRule } from "../engine";
import { forbidReassignment } from "./support/reassignments";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the name of a function",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-func-assign",
    },
    reach: "file",
    schema: [],
    messages: {
      reassigned: "This overwrites the function `{{name}}`. Assign to another variable, or declare it with `let`.",
    },
  },
  // A name that was a variable or a parameter before it was a function is there to be assigned.
  create: (context) => forbidReassignment(context, ({ type }, index) => type === "FunctionName" && index === 0),
});
