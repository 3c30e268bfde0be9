import rule from "../../../src/lint/rules/no-unsafe-negation";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-unsafe-negation", rule, {
  valid: ["!(key in row); (!key) in row; -key in row", "!low < high"],
  invalid: [
    flagged("«!key» in row", suggesting("leftOnly", { negateAll: "!(key in row)", negateLeft: "(!key) in row" })),
    flagged(
      "«!(box)» instanceof Box",
      suggesting("leftOnly", { negateAll: "!((box) instanceof Box)", negateLeft: "(!(box)) instanceof Box" }),
    ),
    flagged("«!low» <= high", suggesting("leftOnly", { negateAll: "!(low <= high)", negateLeft: "(!low) <= high" }), {
      options: [{ enforceForOrderingRelations: true }],
    }),
  ],
});
