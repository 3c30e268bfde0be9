import rule from "../../../src/lint/rules/valid-typeof";
import { flagged, ruleTester, suggesting } from "./support";

const literalsOnly = { options: [{ requireStringLiterals: true }] };

ruleTester.run("valid-typeof", rule, {
  valid: [
    "typeof size === 'bigint'; `symbol` != typeof size; typeof size === kind; typeof size + 'x'",
    "(undefined) => typeof size === undefined",
    { code: "typeof low === typeof high", ...literalsOnly },
  ],
  invalid: [
    flagged("typeof size === «'array'»; «`Number`» != typeof size; typeof size == «null»", "impossible"),
    flagged("typeof size !== «undefined»", suggesting("impossible", { quote: 'typeof size !== "undefined"' })),
    flagged("typeof size === «kind»", "notLiteral", literalsOnly),
  ],
});
