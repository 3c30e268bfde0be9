import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  applyEdits,
  changedSpans,
  decodeSource,
  editBytes,
  LineIndex,
  PlaceMap,
  printable,
  printableJson,
  splitLines,
  splitsPair,
  toLineEdits,
  trimEdit,
} from "../../../src/shared/text";
import { SEED } from "../../support/random";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns: 1000 });
const texts = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n", "\r", "😀", "😁"), maxLength: 12 });

/** A text with ordered edits. */
const edited = fc
  .tuple(texts, fc.array(fc.tuple(fc.nat(4), fc.nat(4), texts), { maxLength: 4 }))
  .map(([text, steps]) => {
    let at = 0;
    const edits = steps.map(([gap, length, text]) => ({ range: [(at += gap), (at += length)], text }));
    return { text, edits: edits.filter(({ range }) => range[1] <= text.length) };
  });

test("git and ECMAScript count lines differently", () => {
  const text = "a\rb\u2028c\r\nd\n";
  assert.deepEqual(new LineIndex(text, "git").starts, [0, 7, 9]);
  assert.deepEqual(new LineIndex(text, "ecmascript").starts, [0, 2, 4, 7, 9]);
  assert.deepEqual(new PlaceMap(text).linesOf({ line: 3, column: 1, endLine: 4, endColumn: 2 }), { start: 1, end: 2 });
});

for (const [name, place, hunk, touches] of [
  ["a changed line", [2, 1, 2, 2], [2, 1], true],
  ["the line after it", [3, 1, 3, 2], [2, 1], false],
  ["a span that ends at its column 1", [1, 1, 2, 1], [2, 1], false],
  ["an empty span at its column 1", [2, 1, 2, 1], [2, 1], true],
  ["both sides of a deletion", [1, 1, 2, 2], [2, 0], true],
  ["the line before a deletion", [1, 1, 1, 2], [2, 0], false],
  ["the line after a deletion", [2, 1, 2, 2], [2, 0], false],
  ["line 0, which counts as the first", [0, 0, 0, 0], [1, 1], true],
  ["a line with no column", [2, NaN, 2, NaN], [2, 1], true],
]) {
  test(`${name} ${touches ? "touches" : "does not touch"} the change`, () => {
    const text = "a\nb\nc\n";
    const [line, column, endLine, endColumn] = place;
    const changed = changedSpans(text, [{ newStart: hunk[0], newCount: hunk[1] }]);
    assert.equal(new PlaceMap(text).touches({ line, column, endLine, endColumn }, changed), touches);
  });
}

test("a trimmed edit does the same, and never splits a CRLF or an emoji", () => {
  holds(edited, ({ text, edits: [edit] }) => {
    fc.pre(edit !== undefined);
    const trimmed = trimEdit(text, edit);
    const output = applyEdits(text, [edit]);
    assert.equal(applyEdits(text, [trimmed]), output);
    if (output !== text) assert.ok(!trimmed.range.some((offset) => splitsPair(text, offset)));
  });
});

test("edits of whole lines give the same lines as the edits that they came from", () => {
  holds(edited, ({ text, edits }) => {
    const lines = splitLines(text);
    for (const { start, removed, added } of toLineEdits(text, new LineIndex(text, "git"), edits).toReversed()) {
      assert.deepEqual(lines.splice(start - 1, removed.length, ...added), removed);
    }
    assert.deepEqual(lines, splitLines(applyEdits(text, edits)));
  });
});

test("an edit among any bytes changes only its own", () => {
  const likely = fc.constantFrom(0x41, 0x80, 0xbb, 0xbd, 0xbf, 0xc3, 0xe2, 0xed, 0xef, 0xf0, 0x9f, 0xa0);
  const bytes = fc.array(likely, { maxLength: 10 }).map((list) => Buffer.from(list));
  holds(bytes, bytes, bytes, (first, second, third) => {
    const around = (mark) => Buffer.concat([first, Buffer.from(mark), second, Buffer.from(mark), third]);
    const marks = [...decodeSource(around("#")).text.matchAll(/#/g)];
    const edits = marks.map(({ index }) => ({ range: [index, index + 1], text: "new" }));
    assert.deepEqual(editBytes(around("#"), edits), around("new"));
  });
});

test("control and reordering characters are shown, and survive JSON", () => {
  const text = "a\x1b[2J\x07\x7f\x9b\u202E\u2028é😀";
  assert.equal(printable(text), "a␛[2J␇<U+007F><U+009B><U+202E><U+2028>é😀");
  assert.equal(printableJson(text), '"a\\u001b[2J\\u0007\\u007F\\u009B\\u202E\\u2028é😀"');
  assert.equal(JSON.parse(printableJson(text)), text);
});
