import rule from "../../../src/lint/rules/no-loss-of-precision";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-loss-of-precision", rule, {
  valid: [
    "0.1, 1e21, 0e999, 5e-324, 0.30000000000000004",
    "9_007_199_254_740_992, 0x20000000000000, 90071992547409931n",
    "100000000000000000000000, 2.50000000000000000000",
  ],
  invalid: [
    flagged("«9_007_199_254_740_995»", { messageId: "rounded", data: { value: 9007199254740996 } }),
    flagged("«3.14159265358979323846», «1e999», «1e-999», «0x20000000000003»", "rounded"),
    flagged("«0777777777777777777771»", "rounded", script),
    flagged(`«1.${"0".repeat(120)}1»`, "rounded"),
  ],
});
