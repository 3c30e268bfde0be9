import rule from "../../../src/lint/rules/no-obj-calls";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-obj-calls", rule, {
  valid: ["Math.random();", "new Intl.Collator();", "const JSON = make(); JSON();"],
  invalid: [
    flagged("«Math()»; «new Reflect()»;", "notCallable"),
    flagged("«globalThis.JSON()»;", "notCallable"),
    flagged("const parse = JSON; «parse()»;", "notCallable"),
  ],
});
