import rule from "../../../src/lint/rules/no-dupe-else-if";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-dupe-else-if", rule, {
  valid: [
    "if (hot); else if (cold); else;",
    "if (hot && wet); else if (hot);",
    "if (hot); else if (hot || wet);",
    "if (hot); else { if (hot); }",
  ],
  invalid: [
    flagged("if (temp>30); else if (wet); else if («temp > 30»);", "covered"),
    flagged("if (hot || wet); else if («wet && windy»);", "covered"),
    flagged("if (hot); else if (wet); else if («(wet || hot) && windy»);", "covered"),
    flagged("if (hot && (wet || windy)); else if («(windy || wet) && hot»);", "covered"),
  ],
});
