import rule from "../../../src/lint/rules/space-infix-ops";
import { flagged, ruleTester, typescript } from "./support";

ruleTester.run("space-infix-ops", rule, {
  valid: [
    "size = -low + (high) ** 2; ready ? a : b; low +\nhigh",
    "let id; class Box { size; }",
    { code: "size = total|0", options: [{ int32Hint: true }] },
  ],
  invalid: [
    flagged("size«=»(low)«+» high", "cramped", { output: "size = (low) + high" }),
    flagged("ready«?»(a) «:»b «??»c", "cramped", { output: "ready ? (a) : b ?? c" }),
    flagged("const { id«=»1 }«=»row", "cramped", { output: "const { id = 1 } = row" }),
    flagged("class Box { size«=»1 }", "cramped", { output: "class Box { size = 1 }" }),
    flagged("let id: number«=»1", "cramped", { ...typescript, output: "let id: number = 1" }),
    flagged("total«|»0", "cramped", { output: "total | 0" }),
  ],
});
