import rule from "../../../src/lint/rules/no-compare-neg-zero";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-compare-neg-zero", rule, {
  valid: ["speed === 0", "speed * -0", "speed === -0n", "Object.is(speed, -0)"],
  invalid: [
    flagged(
      "«speed === -0»",
      suggesting("negativeZero", { useZero: "speed === 0", useObjectIs: "Object.is(speed, -0)" }),
    ),
    flagged(
      "«-0.0 !== (tick(), speed)»",
      suggesting("negativeZero", {
        useZero: "0 !== (tick(), speed)",
        useObjectIs: "!Object.is(-0.0, (tick(), speed))",
      }),
    ),
    flagged("«-0 < -0»", suggesting("negativeZero", { useZero: "0 < 0" })),
    flagged("«speed /* why */ === -0»", suggesting("negativeZero", { useZero: "speed /* why */ === 0" })),
    flagged("(Object) => «speed === -0»", suggesting("negativeZero", { useZero: "(Object) => speed === 0" })),
  ],
});
