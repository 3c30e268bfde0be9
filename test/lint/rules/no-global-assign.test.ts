import rule from "../../../src/lint/rules/no-global-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-global-assign", rule, {
  valid: [
    "let Object; Object = 1;",
    "Object.extra = 1;",
    { code: "onload = start;", languageOptions: { globals: { onload: "writable" } } },
    { code: "Promise = Polyfill;", options: [{ exceptions: ["Promise"] }] },
  ],
  invalid: [
    flagged("«String» = 1;", "readOnly"),
    flagged("«length»++;", "readOnly", { languageOptions: { globals: { length: "readonly" } } }),
    flagged("({ «Object» = 0 } = box);", "readOnly"),
  ],
});
