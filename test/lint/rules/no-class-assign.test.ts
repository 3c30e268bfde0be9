import rule from "../../../src/lint/rules/no-class-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-class-assign", rule, {
  valid: ["class Box {} Box.size = 1;", "class Box {} function f(Box) { Box = 1; }", "let Box = class {}; Box = 1;"],
  invalid: [
    flagged("class Box {} «Box» = 1;", "reassigned"),
    flagged("[«Box» = 1] = list; class Box {}", "reassigned"),
    flagged("(class Box { reset() { «Box» = 1; } });", "reassigned"),
  ],
});
