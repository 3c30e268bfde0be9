// Two releases of a package from npm, committed one after the other, make a real change.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import path from "node:path";
import { download } from "../download";

export interface RealChange {
  name: string;
  language: "js" | "ts";
  folder: string;
  releases: [before: string, after: string];
}

export const CHANGES: RealChange[] = [
  { name: "js-small", language: "js", folder: "lib", releases: ["webpack@5.96.0", "webpack@5.96.1"] },
  { name: "js-mid", language: "js", folder: "lib", releases: ["webpack@5.94.0", "webpack@5.95.0"] },
  { name: "js-large", language: "js", folder: "lib", releases: ["webpack@5.95.0", "webpack@5.99.0"] },
  {
    name: "ts-small",
    language: "ts",
    folder: "src",
    releases: ["@tanstack/query-core@5.59.16", "@tanstack/query-core@5.59.17"],
  },
  { name: "ts-mid", language: "ts", folder: "src", releases: ["rxjs@7.8.0", "rxjs@7.8.1"] },
];

const TOOLS = ["eslint@10", "@eslint/js@10", "globals@17", "typescript@5.9", "typescript-eslint@8", "oxlint@1"];

const CONFIGS = {
  js: (preset: string) => `import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.${preset},
  {
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: {
      "prefer-const": "error",
      "no-var": "error",
      eqeqeq: "error",
      curly: "error",
      "object-shorthand": "error",
      "prefer-template": "error",
    },
  },
];
`,
  ts: (preset: string) => `import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [js.configs.${preset}, ...typescript.configs.recommended];
`,
};

/** Kept between runs. Delete it to get the newest releases of the tools. */
export const WORKSPACE = path.join(tmpdir(), "hunklint-bench");
export const HUNKLINT = path.resolve(__dirname, "../../dist/cli.js");
export const ESLINT = path.join(WORKSPACE, "node_modules/eslint/bin/eslint.js");
/** Beside each repository's `eslint.config.mjs`: the same, with every core rule on. */
export const ALL_RULES_CONFIG = "all.config.mjs";

Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: "bench",
  GIT_AUTHOR_EMAIL: "bench@example.invalid",
  GIT_COMMITTER_NAME: "bench",
  GIT_COMMITTER_EMAIL: "bench@example.invalid",
});

/** Loading extra certificates adds 100 ms to every start of Node, which would hide the differences. */
export const TOOL_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, CI: undefined };

export function git(cwd: string, ...args: string[]): string {
  return execFileSync("git", args, { cwd, encoding: "utf8", maxBuffer: Infinity });
}

export function installTools(): void {
  if (existsSync(ESLINT)) return;
  mkdirSync(WORKSPACE, { recursive: true });
  writeFileSync(path.join(WORKSPACE, "package.json"), "{}");
  execFileSync("npm", ["install", "--silent", ...TOOLS], { cwd: WORKSPACE, stdio: "inherit" });
}

/** A repository whose last commit is the change. */
export function repositoryOf({ name, language, folder, releases }: RealChange): string {
  installTools();
  const cwd = path.join(WORKSPACE, name);
  if (existsSync(path.join(cwd, ".git/refs/tags/after"))) return cwd;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
  git(cwd, "init", "--quiet", "--initial-branch=main");
  writeFileSync(path.join(cwd, "eslint.config.mjs"), CONFIGS[language]("recommended"));
  writeFileSync(path.join(cwd, ALL_RULES_CONFIG), CONFIGS[language]("all"));
  for (const release of releases) {
    rmSync(path.join(cwd, folder), { recursive: true, force: true });
    cpSync(path.join(download(release, WORKSPACE), folder), path.join(cwd, folder), { recursive: true });
    git(cwd, "add", "--all");
    git(cwd, "commit", "--quiet", "--message", release);
  }
  git(cwd, "tag", "after");
  return cwd;
}
