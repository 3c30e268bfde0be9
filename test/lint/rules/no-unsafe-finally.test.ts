import rule from "../../../src/lint/rules/no-unsafe-finally";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-unsafe-finally", rule, {
  valid: [
    "try {} finally { run(() => { return 1; }); }",
    "try {} finally { while (a) break; }",
    "try {} finally { inner: { break inner; } }",
  ],
  invalid: [
    flagged("function f() { try {} finally { «return 1;» } }", "overrides"),
    flagged("try {} finally { «throw failure;» }", "overrides"),
    flagged("while (a) try {} finally { switch (b) { case 1: «continue;» } }", "overrides"),
  ],
});
