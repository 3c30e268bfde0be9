import rule from "../../../src/lint/rules/no-dupe-args";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-dupe-args", rule, {
  valid: [{ code: "function add(a, b) { var a; }", ...script }],
  invalid: [
    flagged("function add«(a, b, a)» {}", "duplicate", script),
    flagged("(function «(a, a, a)» {});", "duplicate", script),
  ],
});
