import rule from "../../../src/lint/rules/no-cond-assign";
import { flagged, ruleTester } from "./support";

const always = { options: ["always"] };

ruleTester.run("no-cond-assign", rule, {
  valid: [
    "while ((line = read()));",
    "for (; (line = read()); );",
    "if ((line = read()) !== null);",
    "switch (key) { case (line = 1): }",
    { code: "if (lines.some(() => (seen = true)));", ...always },
    { code: "if (ready) line = read();", ...always },
  ],
  invalid: [
    flagged("if («line = read()»);", "bare"),
    flagged("do; while («left -= 1»)", "bare"),
    flagged("for (; «line = read()»; );", "bare"),
    flagged("(«line = read()») ? 1 : 2", "bare"),
    flagged("while ((«line = read()») !== null);", "inCondition", always),
  ],
});
