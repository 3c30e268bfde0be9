import rule from "../../../src/lint/rules/no-control-regex";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-control-regex", rule, {
  valid: [
    String.raw`/\t\n\cA\0\x20/`,
    String.raw`/\\x1b/`,
    String.raw`/\u{1b}/`,
    String.raw`(RegExp) => RegExp("\x1b")`,
    "RegExp(source); RegExp()",
  ],
  invalid: [
    flagged(String.raw`«/\x1b\[\u0007/»`, { messageId: "control", data: { codes: "\\x1b, \\x07" } }),
    flagged(String.raw`«/(?<escape>\x1b)/»`, { messageId: "control", data: { codes: "\\x1b" } }),
    flagged(String.raw`new RegExp(«"\\u{1b}"», "u")`, "control"),
    flagged(String.raw`RegExp(«"\t("»)`, "control"),
  ],
});
