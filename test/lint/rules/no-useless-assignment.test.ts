import rule from "../../../src/lint/rules/no-useless-assignment";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-useless-assignment", rule, {
  valid: [
    "let a = 1; if (b) a = 2; use(a);",
    "let a = 1; while (b) { use(a); a = 2; }",
    "let a = 1; later(() => a); a = 2;",
    "let a = 1; try { a = risky(); } catch {} use(a);",
    "export let a = 1; use(a); a = 2;",
  ],
  invalid: [
    flagged("let «a» = 1; a = 2; use(a);", "unread"),
    flagged("let a = 1; use(a); «a»++;", "unread"),
    flagged("let «a» = 0; if (b) a = 1; else a = 2; use(a);", "unread"),
  ],
});
