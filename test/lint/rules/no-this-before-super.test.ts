import rule from "../../../src/lint/rules/no-this-before-super";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-this-before-super", rule, {
  valid: [
    "class A { constructor() { this.a = 1; } }",
    "class A extends B { constructor() { super(() => this); this.a = 1; } }",
  ],
  invalid: [
    flagged("class A extends B { constructor() { super(«this».a); } }", "tooEarly"),
    flagged("class A extends B { constructor() { «super».go(); super(); } }", "tooEarly"),
    flagged("class A extends B { constructor() { if (a) super(); «this».a = 1; } }", "tooEarly"),
  ],
});
