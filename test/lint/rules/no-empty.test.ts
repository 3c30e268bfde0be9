import rule from "../../../src/lint/rules/no-empty";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-empty", rule, {
  valid: [
    "function noop() {} (() => {})",
    "if (ready) { /* nothing yet */ }",
    "switch (key) { // none yet\n}",
    "class Box { static {} }",
    { code: "try { go(); } catch {}", options: [{ allowEmptyCatch: true }] },
  ],
  invalid: [
    flagged("while (busy) «{\n}»", suggesting("empty", { addComment: "while (busy) { /* empty */ }" })),
    flagged("try { go(); } catch «{}»", suggesting("empty", { addComment: "try { go(); } catch { /* empty */ }" })),
    flagged(
      "switch (/* why */ key) «{}»",
      suggesting("empty", { addComment: "switch (/* why */ key) { /* empty */ }" }),
    ),
    flagged(
      "try { go(); } finally «{}»",
      suggesting("empty", { addComment: "try { go(); } finally { /* empty */ }" }),
      { options: [{ allowEmptyCatch: true }] },
    ),
  ],
});
