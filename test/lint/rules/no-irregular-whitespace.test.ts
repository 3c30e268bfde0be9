import rule from "../../../src/lint/rules/no-irregular-whitespace";
import { flagged, jsx, ruleTester } from "./support";

const skipping = (option) => ({ options: [{ [option]: true }] });

ruleTester.run("no-irregular-whitespace", rule, {
  valid: [
    "go(\t'\u00a0');",
    "\ufeffgo();",
    { code: "<p title='\u00a0' />", ...jsx },
    { code: "// a\u3000b", ...skipping("skipComments") },
    { code: "/\u2003/", ...skipping("skipRegExps") },
    { code: "`\u00a0${size}\u00a0`", ...skipping("skipTemplates") },
    { code: "<p>\u00a0</p>", ...jsx, ...skipping("skipJSXText") },
  ],
  invalid: [
    flagged("let«\u00a0\u2003»size;", { messageId: "irregular", data: { code: "00A0" } }),
    flagged("/* «\u200b» */ /«\u3000»/; `«\f»`", "irregular"),
    flagged("'«\u00a0»'", "irregular", { options: [{ skipStrings: false }] }),
    flagged("`${«\u00a0»size}`", "irregular", skipping("skipTemplates")),
    flagged("<p>«\u00a0»</p>", "irregular", jsx),
    { code: "go();\u2028", errors: [{ messageId: "irregular", line: 1, column: 6, endLine: 2, endColumn: 1 }] },
  ],
});
