// ESLint's config keeps imports from running upward. A circle can be inside one layer, and can be made of types.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { globSync } from "tinyglobby";
import { configWith, createRepo, PROJECT_ROOT } from "./support/repo";

const src = path.join(PROJECT_ROOT, "src");

function importsOf(file) {
  const specifiers = readFileSync(path.join(src, file), "utf8").matchAll(/(?:\bfrom|^import) "(\.[^"]*)";$/gm);
  return [...specifiers].flatMap(([, specifier]) => {
    const target = path.posix.join(path.posix.dirname(file), specifier);
    return [`${target}.ts`, `${target}/index.ts`].find((name) => existsSync(path.join(src, name))) ?? [];
  });
}

function circlesIn(edges) {
  const [circles, done] = [[], new Set()];
  const visit = (node, trail) => {
    if (trail.includes(node)) return void circles.push([...trail.slice(trail.indexOf(node)), node].join(" > "));
    if (!done.has(node)) for (const next of edges.get(node) ?? []) visit(next, [...trail, node]);
    done.add(node);
  };
  for (const node of edges.keys()) visit(node, []);
  return circles;
}

test("no import runs in a circle, between files or between modules", () => {
  const files = new Map(globSync("**/*.ts", { cwd: src }).map((file) => [file, importsOf(file)]));
  assert.ok(files.get("entry/cli/index.ts").includes("shared/modules/index.ts"));
  const moduleOf = (file) => file.split("/", 2).join("/");
  const modules = new Map();
  for (const [file, imported] of files) {
    const others = imported.map(moduleOf).filter((other) => other !== moduleOf(file));
    modules.set(moduleOf(file), new Set([...(modules.get(moduleOf(file)) ?? []), ...others]));
  }
  assert.deepEqual([...circlesIn(modules), ...circlesIn(files)], []);
});

test("a commit with nothing to lint loads no library, and none of the host's code", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith({}),
    "list.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));',
  });
  const { stderr } = repo.hunklint(["--staged", "--fix"], { env: { NODE_OPTIONS: "--require ./list.cjs" } });
  const loaded = stderr.split("\n").map((file) => path.relative(path.join(PROJECT_ROOT, "dist"), file));
  assert.ok(loaded.includes("git.js"));
  assert.deepEqual(
    loaded.filter((name) => /^(vendor|(service|config|engine|view|tools|daemon|github)\.js)/.test(name)),
    [],
  );
});
