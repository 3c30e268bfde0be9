import rule from "../../../src/lint/rules/no-octal";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-octal", rule, {
  valid: ["0, 0.5, 0o755, 0x10, '0755'"],
  invalid: [flagged("chmod(«0755»); wait(«08.5»)", "leadingZero", script)],
});
