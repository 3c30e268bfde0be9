import rule from "../../../src/lint/rules/no-setter-return";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-setter-return", rule, {
  valid: [
    "({ set size(value) { return; } });",
    "({ set(value) { return value; } });",
    "({ set size(value) { run(() => { return 1; }); } });",
  ],
  invalid: [
    flagged("class Box { set size(value) { «return value;» } }", "ignored"),
    flagged("Object.defineProperty(box, 'size', { set: (value) => «value» });", "ignored"),
  ],
});
