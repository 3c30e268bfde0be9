import rule from "../../../src/lint/rules/no-fallthrough";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-fallthrough", rule, {
  valid: [
    "switch (key) { case 1: case 2: run(); }",
    "switch (key) { case 1: run(); break; default: }",
    "switch (key) { case 1: run(); /* falls through */ case 2: }",
    { code: "switch (key) { case 1: run(); /* on purpose */ case 2: }", options: [{ commentPattern: "on purpose" }] },
    { code: "switch (key) { case 1:\n\ncase 2: }", options: [{ allowEmptyCase: true }] },
  ],
  invalid: [
    flagged("switch (key) { case 1: run(); «case 2:» }", "fallsThrough"),
    flagged("switch (key) { case 1: if (done) break; «default:» }", "fallsThrough"),
    flagged("switch (key) { case 1:\n\n«case 2:» }", "fallsThrough"),
    flagged("switch (key) { case 1: break; «/* falls through */» case 2: }", "staleComment", {
      options: [{ reportUnusedFallthroughComment: true }],
    }),
  ],
});
