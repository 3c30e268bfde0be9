import rule from "../../../src/lint/rules/use-isnan";
import { flagged, ruleTester, suggesting } from "./support";

const indexOf = { options: [{ enforceForIndexOf: true }] };

ruleTester.run("use-isnan", rule, {
  valid: [
    "Number.isNaN(size); size + NaN; sizes.indexOf(NaN)",
    "(NaN, Number) => size === NaN || size === Number.NaN",
    { code: "switch (NaN) { case NaN: }", options: [{ enforceForSwitchCase: false }] },
    { code: "sizes.includes(NaN); sizes.indexOf(); sizes.indexOf(1, NaN)", ...indexOf },
  ],
  invalid: [
    flagged("«size === NaN»", suggesting("comparison", { useIsNaN: "Number.isNaN(size)" })),
    flagged(
      "«Number.NaN != size»",
      suggesting("comparison", { useIsNaN: "!Number.isNaN(size)", convertFirst: "!Number.isNaN(Number(size))" }),
    ),
    flagged("«size < NaN»; «size === (tick(), NaN)»", "comparison"),
    flagged("«switch (NaN) { «case NaN: go();» }»", "switch"),
    flagged("«sizes.indexOf(NaN)»", suggesting("search", { useFinder: "sizes.findIndex(Number.isNaN)" }), indexOf),
    flagged(
      "«sizes['lastIndexOf'](NaN)»",
      suggesting("search", { useFinder: 'sizes["findLastIndex"](Number.isNaN)' }),
      indexOf,
    ),
    flagged("«sizes.indexOf(NaN, 1)»", "search", indexOf),
  ],
});
