import rule from "../../../src/lint/rules/no-undefined";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-undefined", rule, {
  valid: ["void 0;", "box.undefined;", "use({ undefined: 1 });"],
  invalid: [flagged("value === «undefined»;", "undefined"), flagged("function f(«undefined») {}", "undefined")],
});
