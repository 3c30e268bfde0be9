import rule from "../../../src/lint/rules/for-direction";
import { flagged, ruleTester } from "./support";

ruleTester.run("for-direction", rule, {
  valid: [
    "for (let row = 0; row < rows; row++);",
    "for (let row = rows; 0 <= row; row -= 2);",
    "for (let row = 0; row < rows; row += step);",
    "for (let row = 0; row < rows; row--, row += 2);",
    "for (let row = 0; row !== rows; row--);",
    "for (;;);",
  ],
  invalid: [
    flagged("«for (let row = 0; row < rows; row--)» draw();", { messageId: "wrongWay", data: { name: "row" } }),
    flagged("«for (let row = 9; 0 < row; seen++, row += 1n)»;", "wrongWay"),
    flagged("const step = -2; «for (let row = 0; row <= 9; row += step)»;", "wrongWay"),
  ],
});
