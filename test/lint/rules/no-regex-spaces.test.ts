import rule from "../../../src/lint/rules/no-regex-spaces";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-regex-spaces", rule, {
  valid: ["/a b {2}/; /a  +/; /[  ]/; /[[a]  ]/v", "RegExp('a  b', flags); RegExp('(  '); (RegExp) => RegExp('  ')"],
  invalid: [
    flagged(
      "«/id   name  age/»",
      { messageId: "run", data: { count: 3, quantifier: "{3}" } },
      { output: "/id {3}name  age/" },
    ),
    flagged("«/[  ]   ?/»", "run", { output: "/[  ] {2} ?/" }),
    flagged("«new RegExp('id  name', 'g')»", "run", { output: "new RegExp('id {2}name', 'g')" }),
    flagged(String.raw`«RegExp('\\d  name')»`, "run"),
  ],
});
