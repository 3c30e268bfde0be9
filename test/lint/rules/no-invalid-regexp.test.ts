import rule from "../../../src/lint/rules/no-invalid-regexp";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-invalid-regexp", rule, {
  valid: [
    "RegExp(); RegExp(source, 'dgimsvy'); new RegExp('(a)')",
    "RegExp('{', flags)",
    "(RegExp) => RegExp('(')",
    { code: "RegExp('a', 'gx')", options: [{ allowConstructorFlags: ["x"] }] },
  ],
  invalid: [
    flagged("«new RegExp('(a: b')»", { messageId: "pattern", data: { fault: "Unterminated group" } }),
    flagged("«RegExp('{', 'u')»; «RegExp('[', flags)»", "pattern"),
    flagged("«RegExp(source, 'gx')»", { messageId: "flags", data: { fault: "There is no flag `x`" } }),
    flagged("«RegExp('a', 'gig')»", { messageId: "flags", data: { fault: "The flag `g` is given twice" } }),
    flagged("«RegExp('a', 'vu')»", "flags"),
  ],
});
