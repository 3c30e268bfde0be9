import rule from "../../../src/lint/rules/no-redeclare";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-redeclare", rule, {
  valid: [
    "var a; function f() { var a; }",
    "var Object;",
    { code: "var Object;", options: [{ builtinGlobals: false }], ...script },
  ],
  invalid: [
    flagged("var a; var «a»;", "again"),
    flagged("function f(a) { var «a»; }", "again"),
    flagged("function f() {} function «f»() {}", "again", script),
    flagged("var «Object»;", "builtin", script),
  ],
});
