// Formats one touched line at a time in real packages that never used Prettier, and checks each result.
// Needs the network once. Usage: npx tsx bench/prettier.ts [WORD...]. SEED=N picks other lines, and SHOW=1 prints each diff.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createPatch, diffLines } from "diff";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import {
  Formatters,
  isPartOfFormat,
  planFormat,
  rememberingResults,
  Unparsable,
  type Formatter,
} from "../src/host/formatting";
import { applyEdits, LineIndex, type Span } from "../src/shared/text";
import { meaningOf } from "../test/host/formatting/programs";
import { withoutInstalledPlugins } from "../test/host/formatting/support";
import { download } from "./download";

const WORKSPACE = path.join(tmpdir(), "hunklint-bench-prettier");
const EDITS_PER_SOURCE = Number(process.env.FUZZ_RUNS ?? 40);
const MAX_FILE_CHARACTERS = 40_000;

const SOURCES: [release: string, files: string, options: object, prettier?: string][] = [
  ["express@3.21.2", "lib/**/*.js", { singleQuote: true }],
  ["mongoose@3.8.40", "lib/**/*.js", { semi: false }],
  ["jquery@2.2.4", "src/**/*.js", {}, "prettier-v2"],
  ["npm@2.15.12", "lib/**/*.js", {}],
  ["react-toolbox@1.3.4", "components/*/[A-Z]*.js", { useTabs: true }],
  ["rxjs@5.5.12", "src/**/*.ts", { tabWidth: 4 }],
  ["element-ui@1.4.13", "packages/**/*.vue", {}],
  ["bootstrap@3.4.1", "less/*.less", { tabWidth: 4 }],
  ["normalize.css@3.0.3", "*.css", { useTabs: true }, "prettier-v2"],
  ["npm@2.15.12", "doc/**/*.md", {}],
  ["npm@2.15.12", "node_modules/**/.travis.yml", { tabWidth: 4 }],
  ["npm@2.15.12", "node_modules/*/package.json", { tabWidth: 4 }],
];

function project([release, files, options, prettier = "prettier"]: (typeof SOURCES)[number]) {
  // Prettier remembers the config of a path, so each source needs a folder of its own.
  const folder = path.join(WORKSPACE, "projects", `${release} ${files}`.replace(/\W+/g, "-"));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  symlinkSync(
    path.resolve(__dirname, "../node_modules", prettier),
    path.join(folder, "node_modules/prettier"),
    "junction",
  );
  writeFileSync(
    path.join(folder, ".prettierrc"),
    JSON.stringify({ ...withoutInstalledPlugins(prettier === "prettier" ? 3 : 2), ...options }),
  );
  const cwd = download(release, WORKSPACE);
  const copies = globSync(files, { cwd, dot: true })
    .sort()
    .map((name) => {
      const copy = path.join(folder, name.replaceAll("node_modules/", ""));
      cpSync(path.join(cwd, name), copy);
      return copy;
    });
  return { folder, files: copies.filter((file) => readFileSync(file, "utf8").length < MAX_FILE_CHARACTERS) };
}

/** The lines of `after` that `before` does not have, and how many it has lost. */
function compareLines(before: string, after: string): { added: Span[]; removed: number } {
  const result = { added: [] as Span[], removed: 0 };
  let offset = 0;
  for (const { value, added, removed, count } of diffLines(before, after)) {
    if (removed) result.removed += count;
    if (added) result.added.push([offset, offset + value.length]);
    if (!removed) offset += value.length;
  }
  return result;
}

async function tryEdit(found: Formatter, file: string, pick: number) {
  const formatter = rememberingResults(found);
  const text = readFileSync(file, "utf8");
  const lines = new LineIndex(text, "git");
  const line = 1 + (pick % lines.lineCount);
  const span: Span = [lines.startOf(line), lines.startOf(line + 1)];
  const plan = await planFormat(formatter, { text, change: { spans: [span], oldText: text }, smallGroups: true });
  const result = applyEdits(text, plan.groups.flat());
  if (process.env.SHOW && (result !== text || plan.leftOut.length > 0)) {
    console.log(
      createPatch(`${file}:${line}`, text, result, "", plan.leftOut.length > 0 ? "left out" : "", { context: 2 }),
    );
  }
  const { added, removed } = compareLines(text, result);
  // As CI does with what the hook committed.
  const again = await planFormat(formatter, { text: result, change: { spans: added, oldText: text } });
  if (process.env.SHOW && again.groups.length > 0) {
    console.log(createPatch(`${file}:${line}`, result, applyEdits(result, again.groups.flat()), "", "changed again"));
  }
  const isScript = /\.[jt]s$/.test(file);
  return {
    removed,
    wholeRemoved: compareLines(text, await formatter.format(text)).removed,
    isLeftOut: plan.leftOut.length > 0,
    isWrong:
      !(await isPartOfFormat(formatter, text, result)) ||
      (isScript && meaningOf(result, file) !== meaningOf(text, file)),
    isUnsettled: again.groups.length > 0,
  };
}

async function main(): Promise<void> {
  const words = process.argv.slice(2);
  const rows = [];
  for (const source of SOURCES.filter(
    (one) => words.length === 0 || words.some((word) => one.join(" ").includes(word)),
  )) {
    const { folder, files } = project(source);
    const picks = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...files), fc.nat())), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: EDITS_PER_SOURCE,
    });
    const formatters = new Formatters(folder);
    const trials = [];
    for (const [file, pick] of picks) {
      try {
        trials.push(await tryEdit((await formatters.for(path.relative(folder, file))) as Formatter, file, pick));
      } catch (error) {
        if (!(error instanceof Unparsable)) throw error;
      }
    }
    const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
    rows.push({
      source: `${source[0]} ${source[1]}`,
      edits: trials.length,
      "lines changed": sum(trials.map(({ removed }) => removed)),
      most: Math.max(...trials.map(({ removed }) => removed)),
      "if formatted whole": sum(trials.map(({ wholeRemoved }) => wholeRemoved)),
      "left out": trials.filter(({ isLeftOut }) => isLeftOut).length,
      "changed again": trials.filter(({ isUnsettled }) => isUnsettled).length,
      wrong: trials.filter(({ isWrong }) => isWrong).length,
    });
  }
  console.table(rows);
  if (rows.some(({ wrong }) => wrong > 0)) process.exitCode = 1;
}

void main();
