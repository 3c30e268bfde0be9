import rule from "../../../src/lint/rules/no-delete-var";
import { flagged, ruleTester, script } from "./support";

ruleTester.run("no-delete-var", rule, {
  valid: ["delete cache.entry; delete cache[key]; void entry"],
  invalid: [flagged("var entry; «delete entry»", "variable", script), flagged("«delete (entry)»", "variable", script)],
});
