import rule from "../../../src/lint/rules/no-multi-spaces";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-multi-spaces", rule, {
  valid: [
    "  go(1, 2);  \n  stop('a  b');",
    "go(1,\t\t2)",
    "({ id:   1 })",
    { code: "go();   // why\nstop();  /* why */", options: [{ ignoreEOLComments: true }] },
    { code: "let id   = 1;", options: [{ exceptions: { VariableDeclarator: true } }] },
  ],
  invalid: [
    flagged("let«  »id =«\t  »1;", "run", { output: "let id = 1;" }),
    flagged("go();«  »// why", "run", { output: "go(); // why" }),
    flagged("go(«  »/* why */ 1)", "run", { options: [{ ignoreEOLComments: true }], output: "go( /* why */ 1)" }),
    flagged("({ id:«  »1 })", "run", { options: [{ exceptions: { Property: false } }], output: "({ id: 1 })" }),
  ],
});
