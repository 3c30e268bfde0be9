import rule from "../../../src/lint/rules/no-const-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-const-assign", rule, {
  valid: ["const box = {}; box.size = 1;", "const a = 1; { let a; a = 2; }", "for (const item of items) use(item);"],
  invalid: [
    flagged("const a = 1; «a» = 2; «a»++;", "reassigned"),
    flagged("const { a } = box; ({ b: «a» = 1 } = box);", "reassigned"),
    flagged("using file = open(); «file» = null;", "reassigned"),
  ],
});
