import rule from "../../../src/lint/rules/no-new-func";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-new-func", rule, {
  valid: ["value instanceof Function;", "class Function {} new Function();", "Function.toString();"],
  invalid: [
    flagged("«new Function('return 1')»;", "compiles"),
    flagged("«Function('return this')»();", "compiles"),
    flagged("«Function.call(null, code)»;", "compiles"),
  ],
});
