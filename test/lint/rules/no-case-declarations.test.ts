import rule from "../../../src/lint/rules/no-case-declarations";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-case-declarations", rule, {
  valid: ["switch (key) { case 1: { let size; } }", "switch (key) { default: var size; }"],
  invalid: [
    flagged(
      "switch (key) { case 1: go(); «const size = 1;» break; }",
      suggesting("leaks", { addBraces: "switch (key) { case 1: { go(); const size = 1; break; } }" }),
    ),
    flagged(
      "switch (key) { default: «class Box {}» }",
      suggesting("leaks", { addBraces: "switch (key) { default: { class Box {} } }" }),
    ),
    flagged(
      "switch (key) { case 1: «function go() {}» }",
      suggesting("leaks", { addBraces: "switch (key) { case 1: { function go() {} } }" }),
    ),
  ],
});
