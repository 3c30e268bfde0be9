import rule from "../../../src/lint/rules/prefer-const";
import { flagged, ruleTester } from "./support";

ruleTester.run("prefer-const", rule, {
  valid: [
    "let a = 1; a++;",
    "let a; if (b) a = 1;",
    "for (let i = 0, end = 9; i < end; i++);",
    { code: "let { a, b } = box; b = 1;", options: [{ destructuring: "all" }] },
    {
      code: "let timer; function stop() { clear(timer); } timer = start();",
      options: [{ ignoreReadBeforeAssign: true }],
    },
  ],
  invalid: [
    flagged("let «a» = 1;", "useConst", { output: "const a = 1;" }),
    flagged("for (let «item» of items);", "useConst", { output: "for (const item of items);" }),
    flagged("let «a» = 1, b = 2; b++;", "useConst"),
    flagged("let a; «a» = 1;", "useConst"),
    flagged("let { «a», b } = box; b = 1;", "useConst"),
  ],
});
