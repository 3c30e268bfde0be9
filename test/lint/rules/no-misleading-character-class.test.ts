import rule from "../../../src/lint/rules/no-misleading-character-class";
import { flagged, ruleTester, suggesting } from "./support";

const allowEscape = { options: [{ allowEscape: true }] };
const needsFlag = (addUnicodeFlag) => suggesting("needsUnicodeFlag", { addUnicodeFlag });

ruleTester.run("no-misleading-character-class", rule, {
  valid: [
    "/[🎉]/u; /🎉|e\u0301/; /[\u0300-\u036f]/",
    "RegExp('[🎉]', flags); RegExp(/[🎉]/, 'u'); RegExp('[🎉'); RegExp()",
    { code: String.raw`/[e\u0301\ud83c\udf89]/; RegExp("[e\\u0301]"); RegExp("[e\u0301]")`, ...allowEscape },
  ],
  invalid: [
    flagged("/[«🎉»]/g", needsFlag("/[🎉]/gu")),
    flagged(String.raw`RegExp("\t[«\u{1f389}»]")`, needsFlag(String.raw`RegExp("\t[\u{1f389}]", "u")`)),
    flagged("new RegExp(`[«🎉»]`, 'g')", needsFlag("new RegExp(`[🎉]`, 'gu')")),
    flagged("RegExp(/[«🎉»]/u, '')", needsFlag("RegExp(/[🎉]/u, 'u')")),
    flagged("/[«🎉»]{/", "needsUnicodeFlag"),
    flagged("/[«🎉»]/", "needsUnicodeFlag", { languageOptions: { ecmaVersion: 5, sourceType: "script" } }),
    flagged(String.raw`/[«\ud83c\u{df89}»]/u`, "surrogates"),
    flagged("/[a-«e\u0301»]/", "combining"),
    flagged("/[«\\u0065\u0301»]/", "combining", allowEscape),
    flagged("/[«👋🏽»]/u", "skinTone"),
    flagged("/[«🇳🇿»]/v", "flag"),
    flagged("/[«👩\u200d👩\u200d👧»]/u", "joined"),
    flagged("const accents = '[a\u0301e\u0301]'; globalThis.RegExp(«accents»)", "combining"),
  ],
});
