// Commits through the hook in projects that real pnpm and Yarn installed. Needs the network.
// Usage: npm run bundle && npx tsx bench/projects.ts
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRepo } from "../test/support/repo";
import { createSource, installManagers, succeed } from "./package-managers";

const TYPED_CONFIG = `import typescript from "typescript-eslint";
export default [{
  files: ["**/*.ts"],
  plugins: { ts: typescript.plugin },
  languageOptions: { parser: typescript.parser, parserOptions: { project: "./tsconfig.json" } },
  rules: { "ts/no-floating-promises": "error" },
}];
`;
const TYPED_FILES = {
  "eslint.config.mjs": TYPED_CONFIG,
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2022" } }',
  "old.ts": "export {};\n",
};
const TYPED_PACKAGES = { eslint: "9", typescript: "5.8", "typescript-eslint": "8" };
const PROMISE = { good: "void Promise.resolve();\n", bad: "Promise.resolve();\n", rule: "ts/no-floating-promises" };

const inFolder = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

const PROJECTS = [
  {
    name: "Next 15 through FlatCompat, with pnpm",
    manager: "pnpm",
    packages: {
      eslint: "9",
      "@eslint/eslintrc": "3",
      "eslint-config-next": "15",
      next: "15",
      react: "19",
      typescript: "5.8",
    },
    files: {
      "eslint.config.mjs": `import { FlatCompat } from "@eslint/eslintrc";
export default new FlatCompat({ baseDirectory: import.meta.dirname }).extends("next/core-web-vitals");
`,
    },
    file: "app/page.tsx",
    good: "export default function Page() {\n  return <p />;\n}\n",
    bad: "export default function Page() {\n  return <p>it's</p>;\n}\n",
    rule: "react/no-unescaped-entities",
  },
  {
    name: "a typed package of a pnpm workspace",
    manager: "pnpm",
    packages: {},
    files: {
      "pnpm-workspace.yaml": "packages: [web]\n",
      ...inFolder("web", { ...TYPED_FILES, "package.json": JSON.stringify({ devDependencies: TYPED_PACKAGES }) }),
    },
    file: "web/new.ts",
    ...PROMISE,
  },
  {
    name: "an .mjs config with types, under Yarn Plug'n'Play",
    manager: "yarn",
    packages: TYPED_PACKAGES,
    files: TYPED_FILES,
    file: "new.ts",
    ...PROMISE,
  },
];

test("package managers", async (t) => {
  installManagers(t);
  const { tarball } = createSource(t);

  for (const { name, manager, packages, files, file, good, bad, rule } of PROJECTS) {
    await t.test(name, (t) => {
      const manifest = { private: true, type: "module", devDependencies: { ...packages, hunklint: `file:${tarball}` } };
      const repo = createRepo(t, {
        ...files,
        "package.json": JSON.stringify(manifest),
        ".gitignore": ".yarn\n.pnp.*\n",
      });
      succeed(repo.run(manager, ["install"]));
      repo.write({ [file]: bad });
      const inPackage = manager === "pnpm" && file.startsWith("web/") ? ["--dir", "web"] : [];
      assert.ok(repo.run(manager, [...inPackage, "exec", "eslint", "."]).stdout.includes(rule), "ESLint finds it too.");
      try {
        for (const options of [[], ["--daemon"]]) {
          succeed(repo.run(manager, ["hunklint", "install", ...options]));
          for (const text of [bad, good, bad]) {
            repo.stage({ [file]: text });
            const { status, stderr } = repo.run("git", ["commit", "--quiet", "--allow-empty", "--message", "work"]);
            assert.deepEqual([status, stderr.includes(rule)], text === bad ? [1, true] : [0, false], stderr);
          }
        }
        assert.match(succeed(repo.run(manager, ["hunklint", "daemon", "status"])), /^pid \d+/m);
      } finally {
        repo.hunklint(["daemon", "stop"]);
      }
    });
  }
});
