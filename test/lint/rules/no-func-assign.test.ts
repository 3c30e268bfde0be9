import rule from "../../../src/lint/rules/no-func-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-func-assign", rule, {
  valid: [
    "function load() {} load.cache = 1;",
    "function load(load) { load = 1; }",
    "let load = function () {}; load = 1;",
  ],
  invalid: [
    flagged("function load() {} «load» = 1;", "reassigned"),
    flagged("(function load() { [«load»] = list; });", "reassigned"),
  ],
});
