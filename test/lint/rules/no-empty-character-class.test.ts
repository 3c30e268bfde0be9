import rule from "../../../src/lint/rules/no-empty-character-class";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-empty-character-class", rule, {
  valid: ["/[^]/", String.raw`/\[]/`, "/[[]/", "RegExp('[]')"],
  invalid: [flagged("«/id[]/»", "empty"), flagged("«/[a-z[]]/v»", "empty")],
});
