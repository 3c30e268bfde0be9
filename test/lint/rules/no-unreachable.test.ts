import rule from "../../../src/lint/rules/no-unreachable";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-unreachable", rule, {
  valid: [
    "function f() { return g(); function g() {} }",
    "function f() { return; var a; }",
    "while (true) { if (done) break; } go();",
    "try { risky(); throw a; } catch {} go();",
  ],
  invalid: [
    flagged("function f() { return; «a(); b();» }", "statement"),
    flagged("function f() { if (a) return; else throw b; «var c = 1;» }", "statement"),
    flagged("while (true) {} «go();»", "statement"),
    flagged("class A extends B { «size = 1;» constructor() {} }", "field"),
  ],
});
