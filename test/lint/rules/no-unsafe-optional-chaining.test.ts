import rule from "../../../src/lint/rules/no-unsafe-optional-chaining";
import { flagged, ruleTester, script } from "./support";

const arithmetic = { options: [{ disallowArithmeticOperators: true }] };

ruleTester.run("no-unsafe-optional-chaining", rule, {
  valid: [
    "user?.name.length; (user?.name)?.length; (user?.name ?? '').length",
    "({ ...user?.tags }); user?.key in row; for (const key in user?.tags);",
    "user?.age + 1",
    { code: "user?.age < 1; ~user?.age; (user?.age ?? 0) + 1", ...arithmetic },
  ],
  invalid: [
    flagged("(«user?.name»).length; («user?.greet»)(); new («user?.Kind»)(); («user?.tag»)``", "throws"),
    flagged("const { id } = «user?.team»; [first] = «user?.tags»; go(...«user?.tags»)", "throws"),
    flagged("for (const tag of «user?.tags»); key in «user?.tags»; class Admin extends «user?.Kind» {}", "throws"),
    flagged("(ready ? «user?.a» && b : (tick(), await «user?.c»)).length", "throws"),
    flagged("function* tags() { yield* «user?.tags»; }", "throws"),
    flagged("with («user?.team»);", "throws", script),
    flagged("«user?.age» * 2; -«user?.age»; total += «user?.age»", "notANumber", arithmetic),
  ],
});
