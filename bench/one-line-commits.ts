// Makes one-line commits to real packages through the hook, under eslint-plugin-prettier, and checks each result with
// esbuild and Prettier. Needs the network once. Usage: npx tsx bench/one-line-commits.ts [COMMITS]. SEED=N picks other lines.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { format } from "prettier";
import { editOneLine, programOf } from "../test/support/line-edits";
import { pluginConfig } from "../test/support/plugin-config";
import { seeded } from "../test/support/random";
import { git, HUNKLINT, TOOL_ENV, WORKSPACE } from "./changes/workspace";
import { download } from "./download";

/** Those that are not formatted first put operators or commas first. */
const PACKAGES = [
  { release: "express@4.21.1", folder: "lib", isFormatted: true },
  { release: "fastify@5.6.0", folder: "lib", isFormatted: true },
  { release: "axios@1.7.7", folder: "lib/core", isFormatted: true },
  { release: "react-dates@21.8.0", folder: "src/utils", isFormatted: false },
  { release: "mongoose@3.8.40", folder: "lib/schema", isFormatted: false },
];
const OPTIONS = { semi: false, parser: "babel" };

const commits = Number(process.argv[2] ?? 500);
const random = seeded();
const cwd = mkdtempSync(path.join(tmpdir(), "hunklint-one-line-"));
const run = (command: string, ...args: string[]) => spawnSync(command, args, { cwd, env: TOOL_ENV, encoding: "utf8" });
const read = (file: string) => readFileSync(path.join(cwd, file), "utf8");

async function copyPackages(): Promise<{ files: string[]; isFormatted: boolean }[]> {
  const copies = PACKAGES.map(({ release, folder, isFormatted }) => {
    cpSync(path.join(download(release, WORKSPACE), folder), path.join(cwd, release), { recursive: true });
    const files = readdirSync(path.join(cwd, release)).map((name) => `${release}/${name}`);
    return { files: files.filter((file) => file.endsWith(".js") && read(file).split("\n").length > 30), isFormatted };
  });
  for (const file of copies.flatMap(({ files, isFormatted }) => (isFormatted ? files : []))) {
    writeFileSync(path.join(cwd, file), await format(read(file), OPTIONS));
  }
  return copies;
}

async function main(): Promise<void> {
  const packages = await copyPackages();
  writeFileSync(path.join(cwd, "eslint.config.cjs"), pluginConfig([{ rules: { "prettier/prettier": [2, OPTIONS] } }]));
  mkdirSync(path.join(cwd, "node_modules"));
  symlinkSync(path.resolve(__dirname, "../node_modules/eslint"), path.join(cwd, "node_modules/eslint"), "junction");
  git(cwd, "init", "--quiet");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message", "base");
  const base = git(cwd, "rev-parse", "HEAD").trim();

  console.log("| scope | files | commits | fixed | programs changed | blocked | committed unformatted |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (const scope of ["lines", "introduced"]) {
    run(process.execPath, HUNKLINT, "install", "--scope", scope, "--daemon");
    const tallies = [0, 1].map(() => ({ commits: 0, fixed: 0, changed: 0, blocked: 0, unformatted: 0 }));
    for (let turn = 0; turn < commits / 2; turn++) {
      const { files, isFormatted } = packages[turn % packages.length];
      const file = files[random(files.length)];
      const staged = editOneLine(read(file), random, `added${turn}`);
      writeFileSync(path.join(cwd, file), staged);
      const { status, stderr } = run("git", "commit", "--quiet", "--all", "--message", "edit");
      const result = read(file);
      const isChanged = programOf(result) !== programOf(staged);
      const isUnformatted = status === 0 && isFormatted && result !== (await format(result, OPTIONS));
      const tally = tallies[Number(isFormatted)];
      tally.commits++;
      tally.fixed += Number(result !== staged);
      tally.changed += Number(isChanged);
      tally.blocked += Number(status !== 0);
      tally.unformatted += Number(isUnformatted);
      if (isChanged || (scope === "introduced" && isFormatted && (status !== 0 || isUnformatted))) {
        console.error(`Fault in ${file}, under ${scope}:\n${stderr}${git(cwd, "diff", base)}`);
        process.exitCode = 1;
      }
      git(cwd, "reset", "--quiet", "--hard", base);
    }
    tallies.forEach(({ unformatted, ...counts }, isFormatted) => {
      const cells = [
        scope,
        isFormatted ? "formatted" : "legacy",
        ...Object.values(counts),
        isFormatted ? unformatted : "",
      ];
      console.log(`| ${cells.join(" | ")} |`);
    });
  }
}

void main().finally(() => {
  run(process.execPath, HUNKLINT, "daemon", "stop");
  rmSync(cwd, { recursive: true, force: true });
});
