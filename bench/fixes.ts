// Fixes real packages with the fixable core rules and compares the files with ESLint's, then times how fixing scales.
// Needs the network once. Usage: npx tsx bench/fixes.ts [real] [scale]
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { builtinRules } from "eslint/use-at-your-own-risk";
import { download } from "./download";

const ROOT = path.resolve(__dirname, "..");
const HUNKLINT = [path.join(ROOT, "dist/cli.js"), "--scope", "all", "--concurrency", "off"];
const ESLINT = [path.join(ROOT, "node_modules/eslint/bin/eslint.js")];
const WORKSPACE = path.join(tmpdir(), "hunklint-bench-fixes");

const SOURCES = [
  ["express@4.21.1", "lib"],
  ["commander@12.1.0", "lib"],
  ["axios@1.7.7", "lib"],
  ["webpack@5.95.0", "lib/util"],
];

/** With default options these undo the fixes of indent and no-extra-parens. */
const RIVALS = ["indent-legacy", "no-confusing-arrow"];

function project(name: string, ruleIds: string[]): string {
  const folder = path.join(WORKSPACE, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  const rules = Object.fromEntries(ruleIds.map((id) => [id, "error"]));
  const config = [{ ignores: ["*.mjs"] }, { rules, linterOptions: { noInlineConfig: true } }];
  writeFileSync(path.join(folder, "eslint.config.mjs"), `export default ${JSON.stringify(config)};\n`);
  return folder;
}

/** Processor time says more than the clock on a busy machine. */
const REPORT_CPU = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.cpuUsage().user + process.cpuUsage().system)));`;

function run(cwd: string, args: string[]): { stdout: string; seconds: number } {
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ["--import", REPORT_CPU, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} exited with ${status} in ${cwd}:\n${stderr}`);
  return { stdout, seconds: Math.round(Number(output[3]) / 1e5) / 10 };
}

/** A file may differ from ESLint's only if one of its fixes was held back. */
function compareWithEslint([release, part]: string[]): object {
  const fixable = [...builtinRules]
    .filter(([id, rule]) => rule.meta?.fixable && !RIVALS.includes(id))
    .map(([id]) => id);
  const [ours, theirs] = ["hunklint", "eslint"].map((name) => {
    const folder = project(`${release}-${name}`, fixable);
    cpSync(path.join(download(release, WORKSPACE), part), path.join(folder, "src"), { recursive: true });
    return folder;
  });
  const messagesOf = (stdout: string): Map<string, { fatal?: true; heldBack?: { code: string } }[]> =>
    new Map(JSON.parse(stdout).map(({ filePath, messages }: never) => [path.relative(ours, filePath), messages]));
  const found = [...messagesOf(run(ours, [...HUNKLINT, "--format", "json"]).stdout).values()].flat();
  const fixing = run(ours, [...HUNKLINT, "--fix", "--format", "json"]);
  const eslint = run(theirs, [...ESLINT, "--fix", "--format", "json"]);

  const left = messagesOf(fixing.stdout);
  const read = (folder: string, file: string) => readFileSync(path.join(folder, file), "utf8");
  const differing = [...left.keys()].filter((file) => read(ours, file) !== read(theirs, file));
  const unexplained = differing.filter((file) => !left.get(file)!.some(({ heldBack }) => heldBack));
  const broken = [...left].filter(([, messages]) => messages.some(({ fatal }) => fatal));
  for (const file of unexplained) console.error(`${release}: ${file} differs, and no fix was held back`);
  for (const [file] of broken) console.error(`${release}: ${file} no longer parses`);
  if (unexplained.length + broken.length > 0) process.exitCode = 1;

  const reasons = [...left.values()].flat().flatMap(({ heldBack }) => heldBack?.code ?? []);
  return {
    release,
    rules: fixable.length,
    files: left.size,
    findings: found.length,
    "same as ESLint": left.size - differing.length,
    "held back": [...new Set(reasons)]
      .map((code) => `${reasons.filter((other) => other === code).length} ${code}`)
      .join(", "),
    "hunklint s": fixing.seconds,
    "ESLint s": eslint.seconds,
  };
}

/** Each statement has three findings, and takes two passes. */
function timeScaling(separator: string, flags: string[]): object {
  const seconds = [2_000, 20_000].map((statements) => {
    const folder = project("scale", ["no-var", "prefer-const", "quotes", "space-infix-ops"]);
    const lines = Array.from({ length: statements }, (_, index) => `(() => { var a='${index}'; })();`);
    writeFileSync(path.join(folder, "a.js"), `${lines.join(separator)}\n`);
    return [`${3 * statements} findings, s`, run(folder, [...HUNKLINT, ...flags]).seconds];
  });
  return {
    file: separator === "\n" ? "many lines" : "one line",
    flags: flags.join(" "),
    ...Object.fromEntries(seconds),
  };
}

const wants = (part: string) => process.argv.length === 2 || process.argv.includes(part);
if (wants("real")) console.table(SOURCES.map(compareWithEslint));
if (wants("scale")) {
  const flagSets = [["--fix"], ...["stylish", "patch", "sarif", "rdjson", "gitlab"].map((name) => ["--format", name])];
  console.table(["\n", " "].flatMap((separator) => flagSets.map((flags) => timeScaling(separator, flags))));
}
