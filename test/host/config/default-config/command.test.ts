import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { createRepo, PROJECT_ROOT } from "../../../support/repo";

test("with no config and no packages, a change to TypeScript and JSX is checked and fixed", (t) => {
  const repo = createRepo(t, { "old.ts": "debugger;\n" });
  repo.write({
    "a.ts": "enum Size { small }\nlet size: Size = Size.small;\nexport { size };\n",
    "b.jsx": 'import { A, B } from "a";\nexport default <A />;\n',
    "c.ts": "// @generated\ndebugger;\n",
    "d.js": "// @flow\nlet a: ?number;\n",
    "vendor/e.js": "debugger;\n",
  });
  const { status, stdout, stderr } = repo.hunklint(["--fix", "--format", "json"]);

  assert.equal(status, 1);
  assert.deepEqual(
    JSON.parse(stdout).map(({ filePath, messages }) => [path.basename(filePath), ...messages.map((m) => m.ruleId)]),
    [["a.ts"], ["b.jsx", "no-unused-vars"]],
  );
  assert.match(repo.read("a.ts"), /^const size: Size/m);
  assert.equal(stderr.match(/No ESLint config found for a\.ts, b\.jsx.*eslint\.config\.js/g).length, 1);
  assert.match(stderr, /^c\.ts was not checked: .*generated/m);
  assert.match(stderr, /^d\.js was not checked: .*Flow/m);
});

test("dist/ is under 6 MB, and has no native binary", () => {
  const dist = path.join(PROJECT_ROOT, "dist");
  const files = readdirSync(dist, { recursive: true }).map((name) => path.join(dist, name));
  const size = files.reduce((sum, file) => sum + statSync(file).size, 0);

  assert.ok(size < 6_000_000, `dist/ has ${size} bytes`);
  assert.deepEqual(
    files.filter((file) => statSync(file).isFile() && !/\.(js|d\.ts|txt)$/.test(file)),
    [],
  );
});
