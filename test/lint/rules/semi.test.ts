import rule from "../../../src/lint/rules/semi";
import { flagged, ruleTester } from "./support";

const never = (beforeStatementContinuationChars = "any") => ({
  options: ["never", { beforeStatementContinuationChars }],
});

ruleTester.run("semi", rule, {
  valid: [
    "for (let at = 0; ; ) go(); export default class {} export function go() {}",
    { code: "if (ready) { go(); stop() }", options: ["always", { omitLastInOneLineBlock: true }] },
    { code: "class Box { id; size }", options: ["always", { omitLastInOneLineClassBody: true }] },
    { code: "go(); stop()\n;[1].map(log)", ...never() },
    { code: "class Box { get;\nopen() {}\nsize = 1;\n*items() {} }", ...never() },
    { code: "go()\n;(stop)()", ...never("never") },
  ],
  invalid: [
    flagged("import 'a'«\n»go();", "missing", { output: "import 'a';\ngo();" }),
    flagged("class Box { size = 1« »}", "missing", { output: "class Box { size = 1; }" }),
    {
      code: "throw error",
      output: "throw error;",
      errors: [{ messageId: "missing", column: 12, endColumn: undefined }],
    },
    flagged("go()«;»\n++size", "extra", { ...never(), output: "go()\n++size" }),
    flagged("{ go()«;» }", "extra", { options: ["always", { omitLastInOneLineBlock: true }], output: "{ go() }" }),
    flagged("import 'a'«\n»[1].map(log)", "missing", { ...never("always"), output: "import 'a';\n[1].map(log)" }),
    flagged("go = () => {}«;»\n[1].map(log)", "extra", { ...never("never"), output: "go = () => {}\n[1].map(log)" }),
  ],
});
