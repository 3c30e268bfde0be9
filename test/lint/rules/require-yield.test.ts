import rule from "../../../src/lint/rules/require-yield";
import { flagged, ruleTester } from "./support";

ruleTester.run("require-yield", rule, {
  valid: ["function* ids() { yield* other(); }", "function* nothing() {}"],
  invalid: [
    flagged("«function* ids»() { return 1; }", "noYield"),
    flagged("«function* outer»() { function* inner() { yield 1; } }", "noYield"),
    flagged("class Box { «*items»() { go(); } }", "noYield"),
  ],
});
