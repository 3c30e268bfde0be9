import rule from "../../../src/lint/rules/no-useless-backreference";
import { flagged, ruleTester } from "./support";

const because = (reason, reference = "\\1") => ({ messageId: "useless", data: { reference, reason } });

ruleTester.run("no-useless-backreference", rule, {
  valid: [
    String.raw`/(["'])\w+\1/; /(?<=\1(x))y/; /(?=(x))\1/; /\1/`,
    String.raw`RegExp("(?:(?<n>x)|(?<n>y))\\k<n>")`,
    String.raw`RegExp("\\1(x"); RegExp(source)`,
  ],
  invalid: [
    flagged(String.raw`«/(x\1)/»`, because("is still open")),
    flagged(String.raw`«/(x)|y\1/»`, because("is in another alternative")),
    flagged(String.raw`«/\k<n>(?<n>x)/»`, because("is matched later", "\\k<n>")),
    flagged(String.raw`«/(?<=(x)\1)y/»`, because("is matched later")),
    flagged(String.raw`«/(?!(x))\1/»`, because("is in a negative lookaround")),
    flagged(String.raw`const Pattern = RegExp, source = "\\1(x)"; «new Pattern(source, flags)»`, "useless"),
  ],
});
