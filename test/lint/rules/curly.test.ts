import rule from "../../../src/lint/rules/curly";
import { flagged, ruleTester } from "./support";

const multi = { options: ["multi"] };
const multiLine = { options: ["multi-line"] };
const multiOrNest = { options: ["multi-or-nest"] };

ruleTester.run("curly", rule, {
  valid: [
    "if (up) { go(); } else if (down) { stop(); } else { wait(); }",
    { code: "while (busy) wait();", ...multi },
    { code: "if (up) { const step = 1; }", ...multi },
    { code: "if (up) { for (;;) if (near) go(); } else stop();", ...multi },
    { code: "if (up) go()\n;[1].map(log)", ...multiLine },
    { code: "if (up) { go(); }", ...multiLine },
    { code: "if (up) {\n// why\ngo();\n}", ...multiOrNest },
    { code: "if (up)\ngo();", ...multiOrNest },
    { code: "if (up) { go(); } else { stop(); wait(); }", options: ["multi", "consistent"] },
  ],
  invalid: [
    flagged("if (up) «go();» else «stop();»", "missing", { output: "if (up) {go();} else {stop();}" }),
    flagged("for (const key in map) «for (const item of key) { use(item); }»", "missing", {
      output: "for (const key in map) {for (const item of key) { use(item); }}",
    }),
    flagged("do «poll();» while (busy)", "missing", { output: "do {poll();} while (busy)" }),
    flagged("while (busy)\n«wait();»", "missing", { ...multiLine, output: "while (busy)\n{wait();}" }),
    flagged("if (up) «go(\n1);»", "missing", { ...multiOrNest, output: "if (up) {go(\n1);}" }),
    flagged("if (up) «{ go(); }»", "extra", { ...multiOrNest, output: "if (up)  go(); " }),
    flagged("if (up) go(); else«{stop();}»", "extra", { ...multi, output: "if (up) go(); else stop();" }),
    flagged("if (up) «{ go() }» stop()", "extra", multi),
    flagged("if (up) «{ go() }»\n[1].map(log)", "extra", multi),
    flagged("if (up) «go();» else { stop(); wait(); }", "missing", {
      options: ["multi", "consistent"],
      output: "if (up) {go();} else { stop(); wait(); }",
    }),
  ],
});
