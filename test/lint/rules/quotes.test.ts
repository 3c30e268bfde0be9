import rule from "../../../src/lint/rules/quotes";
import { flagged, jsx, ruleTester, script } from "./support";

const single = { options: ["single"] };
const backtick = { options: ["backtick"] };

ruleTester.run("quotes", rule, {
  valid: [
    'go("a", `${size}`, tag`a`, `a\nb`)',
    { code: "<p title='a' />", ...jsx },
    { code: "go('say \"hi\"')", options: ["double", { avoidEscape: true }] },
    { code: 'go("it\'s")', options: ["single", "avoid-escape"] },
    { code: "go(`a`)", options: ["single", { allowTemplateLiterals: true }] },
    { code: "'use strict'; import 'a'; export * from 'b'; go({ 'key': `a` })", ...backtick },
  ],
  invalid: [
    flagged(`go(«'it\\'s "ok"'»)`, "wrongQuotes", { output: `go("it's \\"ok\\"")` }),
    flagged("go(«`\\${a}`»)", "wrongQuotes", { ...single, output: "go('${a}')" }),
    flagged("go(«'${a} `'»)", "wrongQuotes", { ...backtick, output: "go(`\\${a} \\``)" }),
    flagged("go(); «'late'»", "wrongQuotes", { ...backtick, output: "go(); `late`" }),
    flagged("go(«'\\01'»)", "wrongQuotes", { ...backtick, ...script }),
    flagged("«`use strict`»", "wrongQuotes"),
  ],
});
