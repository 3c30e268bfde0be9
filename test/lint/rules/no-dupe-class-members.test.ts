import rule from "../../../src/lint/rules/no-dupe-class-members";
import { flagged, ruleTester, typescript } from "./support";

ruleTester.run("no-dupe-class-members", rule, {
  valid: [
    "class Box { get size() {} set size(value) {} static size() {} }",
    "class Box { [key]() {} [key]() {} #id; id; }",
    "class Box { constructor() {} ['constructor']() {} }",
    { code: "class Box { fill(a: string): void; fill(a: number): void; fill(a) {} }", ...typescript },
  ],
  invalid: [
    flagged("class Box { open() {} «open»() {} }", { messageId: "duplicate", data: { name: "open" } }),
    flagged("class Box { size = 1; get [«`size`»]() {} }", "duplicate"),
    flagged("class Box { static 16() {} static «0x10»; }", "duplicate"),
  ],
});
