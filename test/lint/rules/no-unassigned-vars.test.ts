import rule from "../../../src/lint/rules/no-unassigned-vars";
import { flagged, ruleTester, typescript } from "./support";

ruleTester.run("no-unassigned-vars", rule, {
  valid: [
    "let unused;",
    "let a = undefined; use(a);",
    "let a; function set() { a = 1; } use(a);",
    "for (let item of items) use(item);",
    { code: "declare let a: number; use(a);", ...typescript },
  ],
  invalid: [flagged("let «a»; use(a);", "unassigned"), flagged("var a = 1, «b»; use(a, b.c);", "unassigned")],
});
