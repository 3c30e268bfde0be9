import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "eslint";
import { parse } from "espree";
import fc from "fast-check";
import { applyEdits, splitLines } from "../../../src/shared/text";
import { RULES, STATEMENTS } from "../../support/fixable-code";
import { SEED } from "../../support/random";
import { checkFile, configOf, outputOf } from "./support";

const config = configOf(RULES);

const source = fc
  .tuple(fc.array(fc.constantFrom(...STATEMENTS), { minLength: 1, maxLength: 7 }), fc.constantFrom("\n", ""))
  .map(([statements, end]) => statements.map((text, index) => text.replaceAll("#", index)).join("\n") + end);

const change = fc
  .tuple(source, fc.constantFrom("\n", "\r\n"), fc.array(fc.boolean(), { minLength: 7, maxLength: 11 }))
  .map(([text, lineEnd, pattern]) => {
    const lines = splitLines(text.replaceAll("\n", lineEnd));
    const isChanged = (index) => pattern[index % pattern.length];
    const hunks = lines.flatMap((_, index) => (isChanged(index) ? { newStart: index + 1, newCount: 1 } : []));
    return { text: lines.join(""), lineEnd, lines, isChanged, hunks };
  });

const holds = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
const commentsOf = (text) =>
  parse(text, { ecmaVersion: "latest", comment: true }).comments.map(({ value }) => value.trim());

test("a fix alters no old line, keeps comments and line ends, and each group parses alone", () => {
  let groups = 0;
  holds(change, ({ text, lineEnd, lines, isChanged, hunks }) => {
    const file = checkFile(text, config, { hunks });
    const output = outputOf(file);

    const anyLines = "(?:[^\\n]*\\n)*?";
    const pattern = lines.map((line, index) => {
      if (isChanged(index)) return index > 0 && isChanged(index - 1) ? "" : anyLines;
      return line.replace(/[^\w\s]/gu, (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`);
    });
    assert.match(output, new RegExp(`^${pattern.join("")}${isChanged(lines.length - 1) ? "[^\\n]*" : ""}$`, "u"));

    assert.deepEqual(commentsOf(output), commentsOf(text));
    if (text.includes("\n")) assert.doesNotMatch(output, lineEnd === "\n" ? /\r/ : /(?<!\r)\n|\r(?!\n)/);
    for (const { edits } of file.fix?.groups ?? []) {
      assert.doesNotThrow(() => commentsOf(applyEdits(text, edits)));
      groups++;
    }
  });
  assert.ok(groups > 100, `only ${groups} groups were tried`);
});

test("on a whole file the result is ESLint's, and a second run changes nothing", () => {
  const eslint = new Linter();
  holds(source, (text) => {
    const output = outputOf(checkFile(text, config, { appliedTogether: true }));
    assert.equal(output, eslint.verifyAndFix(text, { rules: RULES }).output);
    assert.equal(outputOf(checkFile(output, config)), output);
  });
});
