// Runs the default config over popular packages, then checks that its fixes add no compiler error. Needs the network.
// Usage: npx tsx bench/default-config.ts [--keep FOLDER] [--list] [WORD...]
// --keep reuses downloads, --list prints each finding with its line, and words pick packages by name.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { PACKAGES, typescriptFiles, unpack } from "./default-config/packages";

interface FileResult {
  filePath: string;
  messages: { ruleId: string | null; message: string; line: number; fatal?: boolean }[];
}

const HUNKLINT = path.resolve(__dirname, "../dist/cli.js");

function lint(cwd: string, ...flags: string[]): FileResult[] {
  const args = [HUNKLINT, "--scope", "all", "--format", "json", ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0 && status !== 1) throw new Error(`hunklint exited with ${status} in ${cwd}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** The packages' dependencies are not installed, so there are errors before any fix. Lines are left out: fixes move them. */
function compilerErrors(folder: string): string[] {
  const program = ts.createProgram(typescriptFiles(folder), {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    strict: true,
    types: [],
    skipDefaultLibCheck: true,
    noEmit: true,
  });
  const diagnostics = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
  return diagnostics.map(({ file, code }) => `${file?.fileName}: TS${code}`);
}

function countEach(items: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function fixAndCompare(folder: string, files: string[], isTypeScript: boolean) {
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const before = countEach(isTypeScript ? compilerErrors(folder) : []);
  lint(folder, "--fix");
  const fixedFiles = files.filter((file, index) => readFileSync(file, "utf8") !== texts[index]).length;
  const after = countEach(isTypeScript && fixedFiles > 0 ? compilerErrors(folder) : []);
  return { fixedFiles, newErrors: [...after].filter(([error, count]) => count > (before.get(error) ?? 0)) };
}

const { values, positionals: words } = parseArgs({
  options: { keep: { type: "string" }, list: { type: "boolean" } },
  allowPositionals: true,
});
const workspace = values.keep ?? mkdtempSync(path.join(tmpdir(), "hunklint-default-config-"));

try {
  console.log("| package | files | parse errors | findings | files fixed | new compiler errors |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const { release, source } of PACKAGES) {
    if (words.length > 0 && !words.some((word) => release.includes(word))) continue;
    const folder = unpack(release, source ?? ".", workspace);
    const results = lint(folder);
    const findings = results.flatMap(({ filePath, messages }) => messages.map((message) => ({ filePath, ...message })));
    for (const { filePath, line, ruleId, message } of values.list ? findings : []) {
      const source = readFileSync(filePath, "utf8").split("\n")[line - 1].trim().slice(0, 100);
      console.error(`${ruleId} ${release} ${path.relative(folder, filePath)}:${line} ${message}\t${source}`);
    }

    const parseErrors = findings.filter(({ fatal }) => fatal).length;
    const byRule = [...countEach(findings.flatMap(({ ruleId }) => ruleId ?? []))].sort(([, a], [, b]) => b - a);
    const files = results.map(({ filePath }) => filePath);
    const isTypeScript = files.some((file) => /(?<!\.d)\.tsx?$/.test(file));
    const { fixedFiles, newErrors } = fixAndCompare(folder, files, isTypeScript);
    const summary = byRule.map(([ruleId, count]) => `${count} ${ruleId}`).join(", ") || "none";
    const cells = [release, files.length, parseErrors, summary, fixedFiles, isTypeScript ? newErrors.length : ""];
    console.log(`| ${cells.join(" | ")} |`);
    for (const [error] of newErrors) console.error(`New after fixing: ${error}`);
    if (files.length === 0 || parseErrors > 0 || newErrors.length > 0) process.exitCode = 1;
  }
} finally {
  if (values.keep === undefined) rmSync(workspace, { recursive: true, force: true });
}
