import rule from "../../../src/lint/rules/no-duplicate-case";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-duplicate-case", rule, {
  valid: ["switch (key) { case 1: case '1': default: }", "switch (key) { case 1: switch (other) { case 1: } }"],
  invalid: [
    flagged("switch (key) { case 1: break; «case 1: go();» }", "duplicate"),
    flagged("switch (key) { case Keys.up: «case (Keys /* again */ .up):» }", "duplicate"),
  ],
});
