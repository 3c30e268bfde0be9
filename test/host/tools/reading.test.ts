import assert from "node:assert/strict";
import { test } from "node:test";
import { swapsKeywords } from "../../../src/host/tools/jobs/reading";

test("only a swap of declaration keywords is spared the checks of the syntax tree", () => {
  const swaps = (text, fixed) => swapsKeywords(text, { range: [0, text.length], text: fixed });
  assert.ok(swaps("let a = f();", "const a = f();"));
  assert.ok(swaps("f(); var a; var b = 1;", "f(); let a; const b = 1;"));
  assert.ok(!swaps("let a = f(); let b = g();", "const b = g(); const a = f();"));
  assert.ok(!swaps("let a = f().substr(1);", "const a = f().slice(1);"));
  assert.ok(!swaps("outlet = 1;", "outconst = 1;"));
});
