import rule from "../../../src/lint/rules/no-ex-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-ex-assign", rule, {
  valid: ["try {} catch (error) { error.code = 1; }", "try {} catch { error = 1; }"],
  invalid: [
    flagged("try {} catch (error) { «error» = 1; }", "reassigned"),
    flagged("try {} catch ({ code }) { [«code»] = list; }", "reassigned"),
  ],
});
