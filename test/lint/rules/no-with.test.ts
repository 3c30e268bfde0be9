import rule from "../../../src/lint/rules/no-with";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-with", rule, {
  valid: ["list.with(0, 1)"],
  invalid: [flagged("«with» (Math) round(size);", "with", script)],
});
