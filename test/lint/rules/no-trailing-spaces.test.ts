import rule from "../../../src/lint/rules/no-trailing-spaces";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-trailing-spaces", rule, {
  valid: [
    "go();\r\n\n  stop();",
    "`a  \n  \nb`",
    { code: "go();\n  \nstop();", options: [{ skipBlankLines: true }] },
    { code: "// a \n/* b \n */", options: [{ ignoreComments: true }] },
  ],
  invalid: [
    flagged("go();« \t»\r\n«  »\nstop();«\u00a0»", "trailing", { output: "go();\r\n\nstop();" }),
    flagged("`${size« »\n}`« »", "trailing", { output: "`${size\n}`" }),
    flagged("// why« »", "trailing", { output: "// why" }),
    flagged("/* why */« »", "trailing", { options: [{ ignoreComments: true }], output: "/* why */" }),
    flagged("go();« »\n ", "trailing", { options: [{ skipBlankLines: true }], output: "go();\n " }),
  ],
});
