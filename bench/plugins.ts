// Compares hunklint with ESLint, running popular plugins on real code from npm. Needs the network.
// Usage: npm run parity:plugins -- [--keep FOLDER] [--newest] [--every N] [WORD...]. Words pick comparisons by name.
// --keep reuses the downloads and ESLint's results. --newest takes the newest ESLint and plugins in place of the
// pinned ones, and --every only each Nth comparison.
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { download } from "./download";
import { ESLINT_10 } from "./plugins/eslint-10";
import { ESLINT_8 } from "./plugins/eslint-8";
import { ESLINT_9 } from "./plugins/eslint-9";
import { install, newestOf, openWorkspace, remembered, run } from "./plugins/install";
import { everyNth } from "./plugins/sample";
import type { Comparison, Project } from "./plugins/project";

interface FileResult {
  filePath: string;
  messages: { ruleId: string | null; line: number; column: number }[];
}

const HUNKLINT = path.resolve(__dirname, "../dist/cli.js");
const DIFFERENCES_SHOWN = 5;

function setUp({ name, code: [release, ...paths], files }: Comparison, project: string, workspace: string): string {
  const folder = path.join(project, name.replace(/\W+/g, "-"));
  rmSync(folder, { recursive: true, force: true });
  // Copied whole, so that imports between its folders resolve.
  const isOwnConfig = (file: string) => /^(\.eslint|eslint\.config|tsconfig)/.test(path.basename(file));
  cpSync(download(release, path.join(workspace, "code")), folder, {
    recursive: true,
    filter: (file) => !isOwnConfig(file),
  });
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
  if (!paths.every((entry) => existsSync(path.join(folder, entry)))) throw new Error(`${release} lacks ${paths}.`);
  return folder;
}

/** Findings that only one side has, in any field: rule, message, position, fix or suggestions. */
function findDifferences(expected: FileResult[], actual: FileResult[]): string[] {
  const onlyIn = (side: string, results: FileResult[], others: FileResult[]) => {
    const otherMessages = new Map(others.map(({ filePath, messages }) => [filePath, messages]));
    return results.flatMap(({ filePath, messages }) => {
      const unmatched = otherMessages.get(filePath)?.slice() ?? [];
      return messages.flatMap((message) => {
        const index = unmatched.findIndex((other) => isDeepStrictEqual(other, message));
        if (index >= 0) unmatched.splice(index, 1);
        return index >= 0 ? [] : [`only ${side}: ${filePath} ${JSON.stringify(message)}`];
      });
    });
  };
  return [...onlyIn("ESLint", expected, actual), ...onlyIn("hunklint", actual, expected)];
}

function compare(comparison: Comparison, project: Project, workspace: string) {
  const installed = install(project, workspace);
  const folder = setUp(comparison, installed, workspace);
  const node = (...args: string[]) => run(process.execPath, args, folder, [0, 1]);
  const hunklint = (...args: string[]) => JSON.parse(node(HUNKLINT, ...args));
  const eslint = (...args: string[]) => {
    const command = path.join(installed, "node_modules/eslint/bin/eslint.js");
    return JSON.parse(remembered(installed, [project.packages, comparison, args], () => node(command, ...args)));
  };

  const paths = comparison.code.slice(1);
  const expected: FileResult[] = eslint("--format", "json", ...paths);
  const findings = expected.flatMap(({ messages }) => messages);
  const rules = new Set(findings.flatMap(({ ruleId }) => ruleId ?? []));
  if (rules.size === 0) throw new Error("ESLint's rules found nothing, so there is nothing to compare.");
  const differences = findDifferences(expected, hunklint("--scope", "all", "--format", "json", ...paths));
  const sample = expected.find(({ messages }) => messages.length > 0)!.filePath;
  const [printed, ours] = [eslint, hunklint].map((tool) => tool("--print-config", sample));
  // ESLint 9 prints the arrays in `languageOptions` as objects.
  const arraysAsObjects = (_key: string, value: unknown) => (Array.isArray(value) ? { ...value } : value);
  for (const each of [printed, ours]) {
    each.languageOptions &&= JSON.parse(JSON.stringify(each.languageOptions), arraysAsObjects);
  }
  for (const key of Object.keys({ ...printed, ...ours })) {
    if (!isDeepStrictEqual(printed[key], ours[key])) differences.push(`--print-config differs in "${key}"`);
  }
  return { cells: [expected.length, findings.length, rules.size, differences.length], differences };
}

function main(): void {
  const { values, positionals: words } = parseArgs({
    options: { keep: { type: "string" }, newest: { type: "boolean" }, every: { type: "string" } },
    allowPositionals: true,
  });
  const workspace = openWorkspace(values.keep);
  const projects = values.newest ? [{ ...ESLINT_10, ...newestOf(ESLINT_10) }] : [ESLINT_10, ESLINT_9, ESLINT_8];
  const named = projects
    .flatMap(({ comparisons }) => comparisons)
    .filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
  if (named.length === 0) throw new Error("No comparison has that name.");
  const chosen = new Set(everyNth(named, values.every));
  const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);

  printRow("config", "ESLint", "code", "files", "findings", "rules that fired", "differences");
  printRow(...Array(7).fill("---"));
  for (const project of projects) {
    for (const comparison of project.comparisons.filter((each) => chosen.has(each))) {
      const labels = [comparison.name, project.name.replace(/^eslint-(?:\d+-)?/, ""), comparison.code[0]];
      try {
        const { cells, differences } = compare(comparison, project, workspace);
        printRow(...labels, ...cells);
        for (const difference of differences.slice(0, DIFFERENCES_SHOWN)) console.error(difference);
        if (differences.length > 0) process.exitCode = 1;
      } catch (error) {
        printRow(...labels, "", "", "", "failed");
        console.error((error as Error).message);
        process.exitCode = 1;
      }
    }
  }
}

main();
