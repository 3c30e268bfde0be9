import rule from "../../../src/lint/rules/no-unexpected-multiline";
import { flagged, ruleTester } from "./support";

const continuesAs = (meaning) => ({ messageId: "continues", data: { meaning } });

ruleTester.run("no-unexpected-multiline", rule, {
  valid: ["go;\n(stop)(); go(\n1); go\n()", "row?.\n[0]; row[\n0]; go\n?.(1)", "total\n/ count / days"],
  invalid: [
    flagged("const run = (go)\n«(»stop)()", continuesAs("a call")),
    flagged("const rows = table\n«[»1, 2].map(log)", continuesAs("a property access")),
    flagged("const tag = html\n«`»a${b}`", continuesAs("a tagged template")),
    flagged("const text = line\n«/»word/gi.test(text)", continuesAs("a division")),
  ],
});
