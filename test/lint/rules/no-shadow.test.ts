import rule from "../../../src/lint/rules/no-shadow";
import { flagged, ruleTester, typescript } from "./support";

ruleTester.run("no-shadow", rule, {
  valid: [
    "function f(a) {} function g(a) {}",
    "function f(a) {} let a;",
    "function f(Object) {}",
    { code: "let done; run((done) => {});", options: [{ allow: ["done"] }] },
    { code: "const user = users.find((user) => user.id);", options: [{ ignoreOnInitialization: true }] },
    { code: "type Box = 1; function f() { const Box = 1; }", ...typescript },
  ],
  invalid: [
    flagged("let a;\nfunction f(«a») {}", { message: "`a` hides the `a` declared on line 1. Rename one of them." }),
    flagged("{ let «f»; } function f() {}", "outer"),
    flagged("function f(«a») {} let a;", "outer", { options: [{ hoist: "all" }] }),
    flagged("function f(«Object») {}", "global", { options: [{ builtinGlobals: true }] }),
  ],
});
