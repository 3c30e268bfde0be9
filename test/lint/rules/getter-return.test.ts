import rule from "../../../src/lint/rules/getter-return";
import { flagged, ruleTester } from "./support";

ruleTester.run("getter-return", rule, {
  valid: [
    "({ get size() { return 1; } });",
    "class Box { get size() { throw failure; } }",
    "({ get() {} });",
    { code: "({ get size() { return; } });", options: [{ allowImplicit: true }] },
  ],
  invalid: [
    flagged("({ «get size»() {} });", "never"),
    flagged("class Box { «get size»() { if (open) return 1; } }", "notAlways"),
    flagged("({ get size() { «return;» } });", "empty"),
    flagged("Object.defineProperty(box, 'size', { «get»() {} });", "never"),
  ],
});
