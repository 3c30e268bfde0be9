import assert from "node:assert/strict";
import { test } from "node:test";
import { editBytes } from "../../../src/shared/text";
import { checkFile, configOf, editsOf, heldBackOf, replacing } from "./support";

// Each character of these strings is one byte.
const BOM = "\xef\xbb\xbf";
const cases = {
  "new lines take CRLF in a CRLF file": ["a; b;\r\n", { split: replacing("; ", ";\n") }, "a;\r\nb;\r\n"],
  "new lines take the end of their own line": [
    "x;\r\na; b;\nc; d;\r\n",
    { split: replacing("; ", ";\n") },
    "x;\r\na;\nb;\nc;\r\nd;\r\n",
  ],
  "a final line end matches the others": ["a;\r\nb;", { "eol-last": 2 }, "a;\r\nb;\r\n"],
  "a rule about line ends may change them": ["a;\r\nb;\r\n", { "linebreak-style": 2 }, "a;\nb;\n"],
  "a BOM is not removed": [`${BOM}a\n`, { "unicode-bom": 2, semi: 2 }, `${BOM}a;\n`, ["encoding"]],
  "a BOM is not added": ["a;\n", { "unicode-bom": [2, "always"] }, "a;\n", ["encoding"]],
  "a Windows-1252 string can change its quotes": ["'caf\xe9 cr\xe8me';\n", { quotes: 2 }, '"caf\xe9 cr\xe8me";\n'],
  "a Windows-1252 string can join a template": [
    "'caf\xe9 ' + a + ' \xe0 b';\n",
    { "prefer-template": 2 },
    "`caf\xe9 ${  a  } \xe0 b`;\n",
  ],
  "strings that decode alike are not swapped": [
    "f('\xe9', a, '\xe8');\n",
    { swap: replacing("'.', a, '.'", "'\uFFFD', b, '\uFFFD'") },
    "f('\xe9', a, '\xe8');\n",
    ["encoding"],
  ],
  "UTF-8 is not written into another encoding": [
    "'\xe9'; a;\n",
    { name: replacing("a", "é") },
    "'\xe9'; a;\n",
    ["encoding"],
  ],
  "a backslash that is half of a Shift-JIS character stays": [
    "'\x95\\d';\n",
    { escape: replacing("\\\\", "") },
    "'\x95\\d';\n",
    ["encoding"],
  ],
  "a Shift-JIS string can change its quotes": ["'\x93\xfa\x96{';\n", { quotes: 2 }, '"\x93\xfa\x96{";\n'],
};

for (const [name, [before, rules, after, held = []]] of Object.entries(cases)) {
  test(name, () => {
    const file = checkFile(Buffer.from(before, "latin1"), configOf(rules));
    assert.equal(editBytes(file.bytes, editsOf(file)).toString("latin1"), after);
    assert.deepEqual(heldBackOf(file.findings), held);
  });
}
