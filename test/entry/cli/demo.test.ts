import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { createFolder, PROJECT_ROOT } from "../../support/repo";

test("the demo runs in a clone with no packages, and leaves no daemon", (t) => {
  const clone = createFolder(t);
  for (const entry of ["package.json", "dist", "hooks", "scripts/demo.mjs"]) {
    cpSync(path.join(PROJECT_ROOT, entry), clone.path(entry), { recursive: true });
  }
  const daemons = ownDaemons(t);
  const { status, stdout, stderr } = clone.run(process.execPath, ["scripts/demo.mjs"], { env: daemons.env });
  assert.equal(status, 0, stderr);
  for (const shown of [
    /```suggestion/,
    /^\+ {2}const amount = total\(items\);/m,
    /^pid \d+/m,
    /shop\.js:1:.*no such file/,
    /tax\.js:2:.*curly/,
  ]) {
    assert.match(stdout, shown);
  }
  assert.deepEqual(daemons.pids(), []);
});
