// Stages a one-line edit of a very large file, and of files just within the limits, and runs what the hook would run,
// under a cap on time and memory. Usage: npx tsx bench/huge-files.ts [WORD...]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { git, HUNKLINT, TOOL_ENV } from "./changes/workspace";
import { printTable } from "./speed/measure";

const [MAX_SECONDS, MAX_HEAP_MEGABYTES] = [180, 1024];

const yaml = (n: number) => `key${n}:\n    name:   'item ${n}'\n    tags: [ a,b ]\n    size: ${n}\n`;
const json = (n: number) => `    "key${n}": {"name": "item ${n}", "tags": ["a","b"], "size": ${n}},\n`;
const css = (n: number) => `.item${n} a:hover{\n    color:#FFF;\n    margin:0 ${n}px\n}\n`;
const markdown = (n: number) => `Item ${n}\n=====\n\nSome *words* with a [link](to/${n}).\n\n* one\n* two\n\n`;
const script = (n: number) =>
  `export function f${n}(a, b) {\n    let sum = a.map(x => x * ${n})\n    return b ? sum : {a, n: 'n'}\n}\n`;
const minified = (n: number) => `export function f${n}(a,b){let c=a.map(x=>x*${n});return b?c:{a,n:'n'}}`;

const FILES: [name: string, kilobytes: number, part: (n: number) => string][] = [
  ["huge.yaml", 1700, yaml],
  ["minified.js", 1000, minified],
  ["huge.js", 8192, script],
  ["linted.js", 1000, script],
  ["formatted.js", 250, script],
  ["formatted.yaml", 125, yaml],
  ["formatted.json", 250, json],
  ["formatted.css", 125, css],
  ["formatted.md", 62, markdown],
];

const CONFIG = `import js from "@eslint/js";
export default [js.configs.recommended, { rules: { "prefer-const": 2, curly: 2, eqeqeq: 2 } }];`;

/** The command is its own host here, so its process does all the work. */
const REPORT_USAGE = `process.on("exit", () => require("node:fs").writeFileSync(".git/usage", JSON.stringify(process.resourceUsage())));`;

function measure([name, kilobytes, part]: (typeof FILES)[number]): unknown[] {
  const cwd = mkdtempSync(path.join(tmpdir(), "hunklint-huge-"));
  const write = (file: string, text: string) => writeFileSync(path.join(cwd, file), text);
  const parts: string[] = [];
  for (let size = 0; size < kilobytes * 1024; size += parts.at(-1)!.length) parts.push(part(parts.length));
  const textOf = (some: string[]) => (part === json ? `{\n${some.join("")}    "end": 0\n}\n` : some.join(""));
  const middle = parts.length >> 1;

  git(cwd, "init", "--quiet");
  mkdirSync(path.join(cwd, ".git/info"), { recursive: true });
  write(".git/info/exclude", "node_modules\n");
  write(".git/report-usage.cjs", REPORT_USAGE);
  symlinkSync(path.resolve(__dirname, "../node_modules"), path.join(cwd, "node_modules"), "junction");
  write("eslint.config.mjs", CONFIG);
  write(name, textOf(parts));
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message", "base");
  write(name, textOf(parts.with(middle, parts[middle].replace(`${middle}`, `${middle}00000`))));
  git(cwd, "add", "--all");

  const node = [`--max-old-space-size=${MAX_HEAP_MEGABYTES}`, "--require", "./.git/report-usage.cjs"];
  const args = [...node, HUNKLINT, "--staged", "--fix", "--scope", "introduced", "--prettier"];
  const options = { cwd, env: TOOL_ENV, encoding: "utf8", timeout: MAX_SECONDS * 1000, killSignal: "SIGKILL" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  const usage = status === null ? undefined : JSON.parse(readFileSync(path.join(cwd, ".git/usage"), "utf8"));
  rmSync(cwd, { recursive: true });
  if (status !== 0) process.exitCode = 1;
  if (!usage) return [name, `${kilobytes} KB`, "over the cap", "", ""];
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  const outcome = /was not .*/.exec(stdout + stderr)?.[0] ?? stdout.trim().split("\n").at(-1);
  return [name, `${kilobytes} KB`, `${seconds.toFixed(1)} s`, `${Math.round(usage.maxRSS / 1024)} MB`, outcome];
}

const words = process.argv.slice(2);
const chosen = FILES.filter(([name]) => words.length === 0 || words.some((word) => name.includes(word)));
printTable(["file", "size", "processor time", "memory", "outcome"], chosen.map(measure));
