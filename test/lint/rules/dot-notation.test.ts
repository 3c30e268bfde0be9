import assert from "node:assert/strict";
import { it } from "node:test";
import { Linter } from "../../../src/entry/linter";
import rule from "../../../src/lint/rules/dot-notation";
import { flagged, ruleTester, script } from "./support";

const es3 = { options: [{ allowKeywords: false }] };

ruleTester.run("dot-notation", rule, {
  valid: [
    'row["first-name"]; row["2nd"]; row[0]; row[key]; row[`${key}`]; row.class',
    { code: 'row["class"]', ...es3 },
    { code: 'row["created_at"]', options: [{ allowPattern: "_" }] },
  ],
  invalid: [
    flagged('row[«"name"»]', { messageId: "useDot", data: { name: "name" } }, { output: "row.name" }),
    flagged("row?.[«`name`»]", "useDot", { output: "row?.name" }),
    flagged("row[«null»]", "useDot", { output: "row.null" }),
    flagged('7[«"toFixed"»]', "useDot", { output: "7 .toFixed" }),
    flagged('row[«"id"»]in table', "useDot", { output: "row.id in table" }),
    flagged('row[/* why */ «"name"»]', "useDot"),
    flagged("row.«class»", "useBrackets", { ...es3, output: 'row["class"]' }),
    flagged("row?.«class»", "useBrackets", { ...es3, output: 'row?.["class"]' }),
    flagged("let.«class»", "useBrackets", { ...es3, ...script }),
  ],
});

it("dot-notation names the option whose pattern is invalid", () => {
  const config = {
    plugins: { own: { rules: { dots: rule } } },
    rules: { "own/dots": ["error", { allowPattern: "(" }] },
  };
  assert.throws(() => new Linter().verify("row", config), /"allowPattern" must be corrected.*Unterminated group/);
});
