import rule from "../../../src/lint/rules/no-nonoctal-decimal-escape";
import { flagged, ruleTester, script } from "./support";

const legacy = (...outputs) => ({
  messageId: "legacyEscape",
  suggestions: outputs.map((output) => ({ messageId: "rewrite", output })),
});

ruleTester.run("no-nonoctal-decimal-escape", rule, {
  valid: [String.raw`"\\8 \x38 89"; /\8/`],
  invalid: [
    flagged(String.raw`"room «\9»"`, legacy('"room 9"', String.raw`"room \\9"`), script),
    flagged(String.raw`"\0«\8»"`, legacy(String.raw`"\u00008"`, String.raw`"\0\u0038"`, String.raw`"\0\\8"`), script),
  ],
});
