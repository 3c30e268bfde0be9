// Times whole commits with oxlint and with Biome, through our hook and through lint-staged with the same tool.
// Usage: npm run bundle && npx tsx bench/tools/commits.ts [ROUNDS] [FILES...]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { removeSideFolders } from "../../src/client/side-folder";
import { HUNKLINT, TOOL_ENV } from "../changes/workspace";
import { medianRatio, milliseconds, printTable, race, times, type Contender } from "../speed/measure";

const PACKAGES = path.resolve(__dirname, "../../node_modules");
const [ROUNDS = 9, ...SIZES] = process.argv.slice(2).map(Number);
const WARM_UP_ROUNDS = 2;
const FILES_IN_FOLDER = 100;
const EDITED = ["src/0/0.ts", "src/0/1.ts", "src/1/100.ts"];

const COMMANDS = { oxlint: "oxlint --fix", biome: "biome check --write" };
const CONFIGS = {
  ".oxlintrc.json": { rules: { "prefer-const": "error", "no-array-constructor": "error" } },
  "biome.json": {
    formatter: { indentStyle: "space" },
    linter: { rules: { style: { useConst: "error", useArrayLiterals: "error" } } },
  },
  "package.json": { private: true },
};

const CLEAN = "const total = [items.length, 2];";
const COMMITS = {
  clean: { statement: CLEAN, isPartlyStaged: false },
  "partly staged": { statement: CLEAN, isPartlyStaged: true },
  "`let` to fix": { statement: CLEAN.replace("const", "let"), isPartlyStaged: false },
  "`let` to fix, partly staged": { statement: CLEAN.replace("const", "let"), isPartlyStaged: true },
  "an expression to fix": { statement: "const total = new Array(items.length, 2);", isPartlyStaged: false },
};

const functionNamed = (name: string, statement = CLEAN) =>
  `export function ${name}(items: number[]): number {\n  ${statement}\n  return total.length * 2;\n}\n`;
const sourceOf = (functions: number) =>
  Array.from({ length: functions }, (_, at) => functionNamed(`old${at}`)).join("\n");

function createRepository(files: number) {
  const cwd = mkdtempSync(path.join(tmpdir(), "hunklint-bench-"));
  const git = (...args: string[]) => execFileSync("git", args, { cwd, env: TOOL_ENV, encoding: "utf8" });
  const write = (name: string, text: string, mode?: number) => {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), text, { mode });
  };
  for (let at = 0; at < files; at++) write(`src/${Math.floor(at / FILES_IN_FOLDER)}/${at}.ts`, sourceOf(1));
  for (const name of EDITED) write(name, sourceOf(40));
  for (const [name, config] of Object.entries(CONFIGS)) write(name, `${JSON.stringify(config, null, 2)}\n`);
  write(".gitignore", "node_modules\n");
  symlinkSync(PACKAGES, path.join(cwd, "node_modules"), "junction");
  git("init", "--quiet");
  for (const setting of ["user.name=bench", "user.email=bench@example.invalid", "gc.auto=0"]) {
    git("config", ...setting.split("="));
  }
  git("add", "--all");
  git("commit", "--quiet", "--message", "base");
  return { cwd, git, write };
}

function* rowsFor(files: number): Generator<unknown[]> {
  const { cwd, git, write } = createRepository(files);
  let edits = 0;
  try {
    for (const [tool, command] of Object.entries(COMMANDS)) {
      execFileSync(process.execPath, [HUNKLINT, "install", "--tools", tool], { cwd, env: TOOL_ENV, stdio: "ignore" });
      // Without npx or husky, which would only add to its time.
      const start = `exec "${process.execPath}" "${PACKAGES}/lint-staged/bin/lint-staged.js" --config .git/staged.json`;
      write(".git/staged/pre-commit", `#!/bin/sh\nPATH="${PACKAGES}/.bin:$PATH"\n${start} --cwd .\n`, 0o755);
      write(".git/staged.json", JSON.stringify({ "*.ts": command }));

      for (const [name, { statement, isPartlyStaged }] of Object.entries(COMMITS)) {
        const contender = (hooks: string): Contender => ({
          cwd,
          program: "git",
          args: ["-c", `core.hooksPath=${hooks}`, "commit", "--quiet", "--message", "work"],
          prepare() {
            edits++;
            for (const file of EDITED) write(file, `${functionNamed(`added${edits}`, statement)}\n${sourceOf(40)}`);
            git("add", ...EDITED);
            if (isPartlyStaged) appendFileSync(path.join(cwd, EDITED[0]), "// Not staged.\n");
          },
          verify() {
            const expected = `${functionNamed(`added${edits}`)}\n${sourceOf(40)}`;
            assert.equal(git("show", `HEAD:${EDITED[0]}`), expected);
            const working = readFileSync(path.join(cwd, EDITED[0]), "utf8");
            assert.equal(working, expected + (isPartlyStaged ? "// Not staged.\n" : ""));
            // Each commit then adds lines to clean code, as a real one does.
            for (const file of EDITED) write(file, sourceOf(40));
            git("commit", "--quiet", "--no-verify", "--message", "undo", "--", ...EDITED);
          },
        });
        const { ours, theirs } = race(
          { ours: contender(".git/hooks"), theirs: contender(".git/staged") },
          ROUNDS,
          WARM_UP_ROUNDS,
        );
        yield [files, tool, name, milliseconds(theirs), milliseconds(ours), times(medianRatio(theirs, ours))];
      }
    }
  } finally {
    removeSideFolders(cwd, TOOL_ENV);
    rmSync(cwd, { recursive: true, force: true });
  }
}

function* rows(): Generator<unknown[]> {
  for (const files of SIZES.length > 0 ? SIZES : [500, 50_000]) yield* rowsFor(files);
}

printTable(["files", "tool", "commit", "lint-staged", "hunklint", "speed"], rows());
