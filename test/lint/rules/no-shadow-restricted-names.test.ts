import rule from "../../../src/lint/rules/no-shadow-restricted-names";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-shadow-restricted-names", rule, {
  valid: ["var undefined;", "use({ NaN: 1 });", { code: "let globalThis;", options: [{ reportGlobalThis: false }] }],
  invalid: [
    flagged("function «NaN»(«Infinity») {}", "restricted"),
    flagged("var «undefined» = 1;", "restricted"),
    flagged("import «globalThis» from 'm';", "restricted"),
    flagged("try {} catch («eval») {}", "restricted", script),
  ],
});
