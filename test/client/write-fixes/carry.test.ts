import assert from "node:assert/strict";
import { test } from "node:test";
import { carryFixes } from "../../../src/client/write-fixes/carry";
import { decodeSource, editBytes } from "../../../src/shared/text";
import "../../support/repo";

const EDIT = /«(.*?)→(.*?)»/gs;

/** In `staged`, `«old→new»` is a fix. Each is a group of its own unless `together`. */
const CASES = [
  { name: "edits on both neighbouring lines", staged: "a\nb«→;»\nc\n", working: "A\nb\nC\n", want: "A\nb;\nC\n" },
  { name: "lines added and removed above", staged: "a\nb\nc«→;»\n", working: "x\ny\nb\nc\n", want: "x\ny\nb\nc;\n" },
  { name: "an edit of the same line", staged: "a«→;»\nb«→;»\n", working: "a\nB\n", want: "a;\nB\n", missed: [2] },
  { name: "a deleted line", staged: "a\nb«→;»\nc\n", working: "a\nc\n", missed: [2] },
  { name: "a line added inside the fix", staged: "«a\nb→ab»\n", working: "a\nx\nb\n", missed: [1] },
  { name: "half of a group", staged: "«→(»a\nb«→)»\n", together: true, working: "a\nB\n", missed: [1] },
  {
    name: "a line added between a group's edits",
    staged: "«→(»a\nb«→)»\n",
    together: true,
    working: "a\nx\nb\n",
    want: "(a\nx\nb)\n",
  },
  { name: "a fix that is already made", staged: "«x\n→»a\nb«→;»\n", working: "a\nb;\nc\n" },
  { name: "a removed line before an edit", staged: "a\n«b\n→»c\n", working: "a\nb\nC\n", want: "a\nC\n" },
  { name: "a removed line that was edited", staged: "a\n«b\n→»c\n", working: "a\nB\nc\n", missed: [2] },
  {
    name: "CRLF on disk only",
    staged: "a\n«b\nc→x\ny\nz»\n",
    working: "a\r\nb\r\nc\r\n",
    want: "a\r\nx\r\ny\r\nz\r\n",
  },
  { name: "CRLF in the index only", staged: "a« →\r\n»b\r\n", working: "a b\nc\n", want: "a\nb\nc\n" },
  { name: "a fix of the line end", staged: "a«\r\n→\n»b\r\n", working: "a\r\nB\r\n", want: "a\nB\r\n" },
  { name: "lines added after a last line with no end", staged: "a«→;\n»", working: "a\nb\n", want: "a;\nb\n" },
  { name: "a final line end that the copy still needs", staged: "a«\n→»", working: "a\nb\n" },
  { name: "a final line end that the copy dropped", staged: "a«→;»\n", working: "a", want: "a;" },
  { name: "a BOM on disk only", staged: "a«→;»\n", working: "\uFEFFa\nb\n", want: "\uFEFFa;\nb\n" },
  { name: "bytes that decode alike", encoding: "latin1", staged: "a\n«é\n→»b\n", working: "a\nè\nb\n", missed: [2] },
  { name: "an emptied file", staged: "a«→;»\n", working: "", missed: [1] },
];

function toInput({ staged, working, together = false, encoding = "utf8" as BufferEncoding }) {
  const unfixed = (marked) => marked.replace(EDIT, "$1");
  const edits = [...staged.matchAll(EDIT)].map(({ index, 1: old, 2: text }) => {
    const start = unfixed(staged.slice(0, index)).length;
    return { range: [start, start + old.length] as const, text };
  });
  const bytes = Buffer.from(unfixed(staged), encoding);
  const groups = (together ? [edits] : edits.map((edit) => [edit])).map((edits) => ({
    edits,
    findings: [],
    ruleIds: [],
  }));
  const file = { path: "a.js", bytes, text: decodeSource(bytes).text, findings: [], suppressed: [] };
  return { file, groups, fixedBytes: editBytes(bytes, edits), copy: Buffer.from(working, encoding) };
}

test("carrying fixes to an edited copy", async (t) => {
  const allFit = async (copies) => copies.map(({ groups }) => groups.map(() => true));
  const results = await carryFixes(CASES.map(toInput), { cwd: ".", env: process.env }, allFit);
  for (const [at, { name, working, want = working, missed = [], encoding }] of CASES.entries()) {
    const { bytes, missedLines } = results[at];
    await t.test(name, () => assert.deepEqual([Buffer.from(bytes).toString(encoding), missedLines], [want, missed]));
  }
});
