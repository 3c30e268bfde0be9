// Sources from npm under the kinds of config that real teams have, each a repository with its own packages.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { git, WORKSPACE } from "../changes/workspace";
import { download } from "../download";

export interface Workload {
  name: string;
  release: string;
  folder: string;
  packages: string[];
  files: Record<string, string>;
  /** Whether Prettier formats the sources before they are committed. */
  isFormatted?: boolean;
  /** The lines that round N adds to a function: with no finding, and with one that has a fix. */
  edit: Record<"clean" | "fixable", (round: number) => string[]>;
}

const editWith = (fixable: string, end: string): Workload["edit"] => ({
  clean: (round) => [`Object.freeze([${round}])${end}`],
  fixable: (round) => [`${fixable} edit${round} = [${round}]${end}`, `Object.freeze(edit${round})${end}`],
});

export const WORKLOADS: Workload[] = [
  {
    name: "typed",
    release: "rxjs@7.8.1",
    edit: editWith("let", ";"),
    folder: "src",
    packages: ["eslint@9", "typescript@5.9", "typescript-eslint@8", "tslib@2", "@types/node@20"],
    files: {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, target: "es2020", moduleResolution: "node", lib: ["esnext", "dom"] },
        include: ["src"],
      }),
      "eslint.config.mjs": `import typescript from "typescript-eslint";

export default [
  { ignores: ["**/*.js", "*.mjs"] },
  ...typescript.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } },
];
`,
    },
  },
  {
    name: "prettier",
    release: "webpack@5.99.0",
    edit: editWith("const ", ";"),
    folder: "lib",
    isFormatted: true,
    packages: [
      ...["eslint@9", "@eslint/js@9", "globals@16", "eslint-plugin-import@2"],
      ...["eslint-plugin-prettier@5", "eslint-config-prettier@10", "prettier@3"],
    ],
    files: {
      "eslint.config.mjs": `import js from "@eslint/js";
import imports from "eslint-plugin-import";
import prettier from "eslint-plugin-prettier/recommended";
import globals from "globals";

export default [
  js.configs.recommended,
  { plugins: { import: imports }, rules: { "import/no-cycle": "error", "import/order": "error" } },
  { files: ["lib/**"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  prettier,
];
`,
    },
  },
  {
    name: "plugins",
    release: "fastify@5.6.0",
    edit: editWith("let", ""),
    folder: "lib",
    packages: ["eslint@9", "neostandard@0.12", "eslint-plugin-unicorn@61", "typescript@5.9"],
    files: {
      "eslint.config.mjs": `import unicorn from "eslint-plugin-unicorn";
import neostandard from "neostandard";

export default [...neostandard(), unicorn.configs.recommended];
`,
    },
  },
  {
    name: "airbnb",
    release: "react-dates@21.8.0",
    edit: editWith("let", ";"),
    folder: "src",
    packages: [
      ...["eslint@8", "eslint-config-airbnb@19", "eslint-plugin-import@2", "eslint-plugin-jsx-a11y@6"],
      ...["eslint-plugin-react@7", "eslint-plugin-react-hooks@4", "react@16"],
    ],
    files: { ".eslintrc": JSON.stringify({ root: true, extends: "airbnb", env: { browser: true } }) },
  },
];

/** The workload's repository, with its sources committed under the tag `base`. */
export function workloadRepository({ name, release, folder, packages, files, isFormatted }: Workload): string {
  const cwd = path.join(WORKSPACE, "..", "hunklint-workloads", name);
  if (existsSync(path.join(cwd, ".git/refs/tags/base"))) return cwd;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const [file, text] of Object.entries({ ...files, "package.json": "{}", ".gitignore": "node_modules\n" })) {
    writeFileSync(path.join(cwd, file), text);
  }
  execFileSync("npm", ["install", "--silent", "--save-dev", ...packages], { cwd, stdio: "inherit" });
  const filter = (file: string) => !path.basename(file).startsWith("tsconfig");
  cpSync(path.join(download(release, WORKSPACE), folder), path.join(cwd, folder), { recursive: true, filter });
  if (isFormatted) execFileSync("npx", ["prettier", "--write", "--log-level=warn", folder], { cwd });
  git(cwd, "init", "--quiet", "--initial-branch=main");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message", release);
  git(cwd, "tag", "base");
  return cwd;
}
