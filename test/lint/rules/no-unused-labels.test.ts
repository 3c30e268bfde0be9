import rule from "../../../src/lint/rules/no-unused-labels";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-unused-labels", rule, {
  valid: ["outer: while (a) { while (b) continue outer; }", "block: { break block; }"],
  invalid: [
    flagged("«outer»: while (a) break;", "unused", { output: "while (a) break;" }),
    flagged("«outer»: /* why */ go();", "unused"),
    flagged("«outer»: 'use strict';", "unused"),
  ],
});
