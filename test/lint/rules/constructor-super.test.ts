import rule from "../../../src/lint/rules/constructor-super";
import { flagged, ruleTester } from "./support";

ruleTester.run("constructor-super", rule, {
  valid: [
    "class A { constructor() {} }",
    "class A extends B { constructor() { if (a) super(1); else super(2); } }",
    "class A extends B { constructor() { return other; } }",
  ],
  invalid: [
    flagged("class A extends B { «constructor() {}» }", "never"),
    flagged("class A extends B { «constructor() { if (a) super(); }» }", "notAlways"),
    flagged("class A extends B { constructor() { super(); «super()»; } }", "twice"),
    flagged("class A extends null { constructor() { «super()»; } }", "notConstructor"),
  ],
});
