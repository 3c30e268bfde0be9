import rule from "../../../src/lint/rules/no-debugger";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-debugger", rule, {
  valid: ["const tools = { debugger: true }; tools.debugger;", "// debugger"],
  invalid: [flagged("«debugger;»", "debugger"), flagged("if (broken) «debugger»\nrun();", "debugger")],
});
