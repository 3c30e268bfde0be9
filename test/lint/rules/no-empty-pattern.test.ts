import rule from "../../../src/lint/rules/no-empty-pattern";
import { flagged, ruleTester } from "./support";

const asParameters = { options: [{ allowObjectPatternsAsParameters: true }] };

ruleTester.run("no-empty-pattern", rule, {
  valid: ["const { style = {} } = props, [,] = pair;", { code: "({}, {} = {}) => 1", ...asParameters }],
  invalid: [
    flagged("const { style: «{}» } = props;", "empty"),
    flagged("«[]» = pair;", "empty"),
    flagged("(«{}») => 1", "empty"),
    flagged("(«{}» = defaults, { style: «{}» }, «[]») => 1", "empty", asParameters),
  ],
});
