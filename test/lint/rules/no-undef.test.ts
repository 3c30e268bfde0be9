import rule from "../../../src/lint/rules/no-undef";
import { flagged, jsx, ruleTester } from "./support";

ruleTester.run("no-undef", rule, {
  valid: [
    "let a; a = Math.PI;",
    "typeof window;",
    "/* global host */ host();",
    { code: "host();", languageOptions: { globals: { host: "readonly" } } },
    { code: "<div />;", ...jsx },
  ],
  invalid: [
    flagged("«total» = «price»;", "undeclared"),
    flagged("{ let a; } «a»;", "undeclared"),
    flagged("typeof «window»;", "undeclared", { options: [{ typeof: true }] }),
    flagged("<«Panel» />;", "undeclared", jsx),
  ],
});
