import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { diffContents } from "../../../src/client/git";
import { parsePatch } from "../../../src/client/git/parse-patch";
import { parseRawDiff } from "../../../src/client/git/raw-diff";
import { UserError } from "../../../src/shared/errors";
import { splitLines } from "../../../src/shared/text";
import "../../support/repo";
import { SEED } from "../../support/random";

const HEADER = "diff --git a/old/0 b/new/0";

/** What a parser gives, or nothing if it refuses cleanly. */
function unlessRefused(parse) {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

test("the hunks of any two texts turn the one into the other", async () => {
  const line = fc.constantFrom("a", "b", "", "\0", "é", "c\rd", HEADER, "@@ -1 +1 @@", "-- a", "++ b", "\\ No newline");
  const text = fc
    .tuple(fc.array(line, { maxLength: 12 }), fc.constantFrom("", "\n"))
    .map(([lines, end]) => lines.join("\n") + end);
  const pairs = fc.sample(fc.tuple(text, text), { seed: SEED, numRuns: 500 });
  const found = await diffContents(
    pairs.map(([before, after]) => ({ before: Buffer.from(before), after: Buffer.from(after) })),
    { cwd: ".", env: process.env },
  );
  pairs.forEach(([before, after], index) => {
    const lines = splitLines(before);
    for (const { oldStart, oldCount, newStart, newCount } of found[index].toReversed()) {
      lines.splice(oldStart - 1, oldCount, ...splitLines(after).slice(newStart - 1, newStart - 1 + newCount));
    }
    assert.equal(lines.join(""), after);
  });
});

test("any patch gives hunks in order, or a clean error", () => {
  const number = fc.oneof({ arbitrary: fc.nat(3), weight: 9 }, fc.constantFrom(-1, 1e21, "", "x"));
  const hunk = fc.tuple(number, number, number, number).map(([a, b, c, d]) => `@@ -${a},${b} +${c},${d} @@`);
  const line = fc.oneof(
    { arbitrary: hunk, weight: 4 },
    fc.constantFrom(HEADER, "+a", "@@", "diff"),
    fc.string({ unit: "binary" }),
  );
  const patch = fc.tuple(
    fc.constantFrom(`${HEADER}\n`, ""),
    fc.array(line, { maxLength: 4 }),
    fc.constantFrom("\n", ""),
  );
  let accepted = 0;
  const property = fc.property(patch, ([start, lines, end]) => {
    const files = unlessRefused(() =>
      parsePatch(Buffer.from(start + lines.join("\n") + end), /^diff --git a\/old\/(\d+) /),
    );
    for (const hunks of files?.values() ?? []) {
      let reached = 1;
      for (const { newStart, newCount } of hunks) {
        assert.ok(Number.isSafeInteger(newStart + newCount) && newStart >= reached);
        reached = newStart + newCount;
        accepted++;
      }
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 4000 });
  assert.ok(accepted > 10);
});

test("any list of raw records gives entries with paths, or a clean error", () => {
  const mode = fc.constantFrom("100644", "100755", "120000", "160000", "000000", "1");
  const id = fc.constantFrom("0".repeat(40), "a".repeat(64), "");
  const header = fc
    .tuple(mode, mode, id, id, fc.constantFrom("A", "D", "M", "R90", "T", "U", "?"))
    .map((parts) => `:${parts.join(" ")}`);
  const records = fc.array(fc.tuple(header, fc.array(fc.string(), { maxLength: 2 })), { maxLength: 3 });
  let accepted = 0;
  const property = fc.property(records, (parts) => {
    for (const { path } of unlessRefused(() => parseRawDiff(parts.flat(2))) ?? []) {
      assert.match(path, /./);
      accepted++;
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 4000 });
  assert.ok(accepted > 10);
});
