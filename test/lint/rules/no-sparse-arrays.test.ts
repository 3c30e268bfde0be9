import rule from "../../../src/lint/rules/no-sparse-arrays";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-sparse-arrays", rule, {
  valid: ["[]; [1, 2,]; const [, second] = pair;"],
  invalid: [flagged("[«,»]", "hole"), flagged("[(1), «,» 2, /* none */ «,»]", "hole")],
});
