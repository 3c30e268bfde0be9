import rule from "../../../src/lint/rules/no-constant-condition";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-constant-condition", rule, {
  valid: [
    "if (`${name}`); if (ready && 1); if ([size] == 1); if ('id' in row);",
    "while (true) poll(); for (;;);",
    "function* ids() { do yield next(); while (1) }",
    "(undefined) => (undefined ? 1 : 2)",
    { code: "while (1);", options: [{ checkLoops: "none" }] },
    { code: "while (1);", options: [{ checkLoops: false }] },
  ],
  invalid: [
    flagged("if («kind === 'a' || 'b'»);", "constant"),
    flagged("if («typeof size»); else if («`id ${size}`»);", "constant"),
    flagged("«[size]» ? 1 : 2", "constant"),
    flagged("if («size = 1 + 2»); if («size ||= 1»);", "constant"),
    flagged("if («!Boolean(void tick())»);", "constant"),
    flagged("for (; «1»; ); do; while («tick(), true»)", "constant"),
    flagged("while («true»);", "constant", { options: [{ checkLoops: "all" }] }),
    flagged("function* ids() { while («1») { function* inner() { yield; } } }", "constant"),
  ],
});
