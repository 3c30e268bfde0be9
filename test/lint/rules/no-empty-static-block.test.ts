import rule from "../../../src/lint/rules/no-empty-static-block";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-empty-static-block", rule, {
  valid: ["class Box { static { setUp(); } }", "class Box { static { /* later */ } }"],
  invalid: [
    flagged(
      "class Box { static /* outside */ «{ }» }",
      suggesting("empty", { addComment: "class Box { static /* outside */ { /* empty */ } }" }),
    ),
  ],
});
