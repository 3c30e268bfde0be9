import rule from "../../../src/lint/rules/no-eval";
import { flagged, ruleTester, script } from "./support";

const indirect = { options: [{ allowIndirect: true }] };

ruleTester.run("no-eval", rule, {
  valid: ["sandbox.eval(code);", "this.eval(code);", { code: "(0, eval)(code); eval?.(code);", ...indirect }],
  invalid: [
    flagged("«eval»(code);", "eval", indirect),
    flagged("const run = «eval»;", "eval"),
    flagged("globalThis.«eval»(code);", "eval"),
    flagged("this.«eval»(code);", "eval", script),
  ],
});
