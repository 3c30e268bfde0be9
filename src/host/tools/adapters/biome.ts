// No one reporter tells all: `rdjson` has the links and the edits, `json` names the file of a problem that has no
// place, and only the one for people lists the files and says which fixes are safe. One run writes all three.
import { readFileSync } from "node:fs";
import path from "node:path";
import { isFile } from "../../../shared/projects";
import type { Adapter, Output, Problem, SyntaxProblem, ToolRun, Verdict } from "../adapter";
import { parseReport } from "./parse-report";
import { createPositionsReader, type Point, type Positions } from "./positions";

interface Range {
  start: Point;
  end: Point;
}

interface Diagnostic {
  severity: string;
  message: string;
  category: string;
  location?: Range & { path: string };
}

interface Details {
  code?: { value: string; url?: string };
  location?: { path: string; range?: Range };
  suggestions?: { range: Range; text: string }[];
}

const COMMON_OPTIONS = ["--colors=off", "--max-diagnostics=none", "--no-errors-on-unmatched"];
/** Those of a file's code. Any other category is about the run. */
const FINDING = /^(lint|assist|suppressions|parse|syntax|plugin|deserialize)\b/;
/** In these, the places of an edit count from the start of the embedded script. */
const EMBEDS_SCRIPTS = /\.(vue|svelte|astro|html?|md)$/;

export const biome: Adapter = {
  name: "biome",
  title: "Biome",
  packageName: "@biomejs/biome",
  command: "biome",
  oldestVersion: "2.4",
  nativePackages: {
    // The build for musl is static, so it runs wherever it is installed.
    names: ["-musl", ""].map((libc) => `@biomejs/cli-${process.platform}-${process.arch}${libc}`),
    file: process.platform === "win32" ? "biome.exe" : "biome",
    unlessSet: "BIOME_BINARY",
  },
  timeLimit: 60,
  // It knows many files by their whole name, and passes over the rest by itself.
  extensions: /./,
  configNames: ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"],
  isNestedConfig: (file) => /"root"\s*:\s*false|"extends"\s*:\s*"\/\/"/.test(readFileSync(file, "utf8")),
  formatRule: {
    id: "format",
    url: "https://biomejs.dev/formatter/",
    ignoreList: "the `includes` of biome.json, after a `!`",
  },

  async check(run) {
    const { output, diagnostics, details } = await runWithReports(run, ["check", "--verbose", "--reporter=default"]);
    const clean = (): Verdict => ({ problems: [], isFormatted: true });
    const verdicts = new Map(listProcessed(output).map((name) => [path.resolve(run.cwd, name), clean()]));
    const safeFixes = listSafeFixes(output);
    const positionsIn = createPositionsReader();
    for (const diagnostic of diagnostics) {
      const { category, message, location, severity } = diagnostic;
      const file = location?.path && path.resolve(run.cwd, location.path);
      if (/missingHandler$|^files\/protected|^project$/.test(category) && severity !== "error") continue;
      if (!file || !isFile(file)) {
        if (severity === "error") throw run.failed({ ...output, stderr: `${location?.path ?? ""} ${message}` });
        continue;
      }
      const verdict = verdicts.get(file) ?? verdicts.set(file, clean()).get(file)!;
      if (category === "format") verdict.isFormatted = false;
      else if (FINDING.test(category)) {
        const key = keyOf(location.path, location.start, category);
        verdict.problems.push(problemOf(diagnostic, details.get(key)?.shift(), safeFixes.has(key), positionsIn(file)));
      } else if (severity === "error") verdict.failure = message;
      else run.notify(`Biome says of ${location.path}: ${message.replace(/\s+/g, " ")}`);
    }
    return verdicts;
  },

  async fix(run) {
    await runWithReports(run, ["check", "--write", "--formatter-enabled=false"]);
  },

  async format(run) {
    const { output, diagnostics } = await runWithReports(run, ["format", "--write"]);
    const unparsable = new Map<string, SyntaxProblem>();
    const positionsIn = createPositionsReader();
    for (const { category, severity, message, location } of diagnostics.toReversed()) {
      if (severity !== "error" || category === "format") continue;
      if (category !== "parse" || !location) throw run.failed({ ...output, stderr: message });
      const file = path.resolve(run.cwd, location.path);
      unparsable.set(file, { message, place: positionsIn(file).ofCodePoints(location.start) });
    }
    return unparsable;
  },
};

const keyOf = (name: string, { line, column }: Point, category: string) => `${name}:${line}:${column} ${category}`;

async function runWithReports(run: ToolRun, args: string[]) {
  const folder = run.temporaryFolder();
  const reporters = ["json", "rdjson"].flatMap((name) => [
    `--reporter=${name}`,
    `--reporter-file=${path.join(folder, name)}`,
  ]);
  const output = await run.exec([...args, ...reporters, ...COMMON_OPTIONS, ...run.targets]);
  const read = <Item>(name: string) => {
    const file = path.join(folder, name);
    return isFile(file) ? parseReport<{ diagnostics: Item[] }>(readFileSync(file, "utf8"))?.diagnostics : undefined;
  };
  const diagnostics = read<Diagnostic>("json");
  const isVerdict = output.exitCode === 0 || (output.exitCode === 1 && diagnostics?.length);
  const isReadable = diagnostics?.every(({ message }) => typeof message === "string");
  if (!diagnostics || !isReadable || !isVerdict) throw run.failed(output);

  const details = new Map<string, Details[]>();
  for (const one of read<Details>("rdjson") ?? []) {
    if (!one.location?.range || !one.code) continue;
    const key = keyOf(one.location.path, one.location.range.start, one.code.value);
    details.set(key, [...(details.get(key) ?? []), one]);
  }
  return { output, diagnostics, details };
}

function listProcessed({ stdout }: Output): string[] {
  const [, list = ""] = /Files processed:\s*\n((?: {2}- .*\r?\n)*)/.exec(stdout) ?? [];
  return Array.from(list.matchAll(/^ {2}- (.*)/gm), (match) => match[1]);
}

/** Text that cannot be read here only makes a fix count as unsafe. */
function listSafeFixes({ stderr }: Output): Set<string> {
  const sections = stderr.split(/^(?=\S)/m).flatMap((section) => {
    const [, key] = /^(.*:\d+:\d+ \S+) +FIXABLE /.exec(section) ?? [];
    return key ? { key, isSafe: /^ {2}\S (Safe|Unsafe) fix: /m.exec(section)?.[1] === "Safe" } : [];
  });
  const unsafe = new Set(sections.flatMap(({ key, isSafe }) => (isSafe ? [] : key)));
  return new Set(sections.flatMap(({ key }) => (unsafe.has(key) ? [] : key)));
}

function problemOf(
  diagnostic: Diagnostic,
  details: Details | undefined,
  isSafe: boolean,
  positions: Positions,
): Problem {
  const { category, severity, message } = diagnostic;
  const { path: name, start, end } = diagnostic.location!;
  const [edit, ...alternatives] = details?.suggestions ?? [];
  const isExact = edit && alternatives.length === 0 && !EMBEDS_SCRIPTS.test(name);
  return {
    ruleId: category,
    severity: severity === "error" || severity === "fatal" ? 2 : 1,
    message,
    ...(start.line > 0 ? positions.ofCodePoints(start, end) : { line: 1, column: 1 }),
    url: details?.code?.url,
    ...(category === "parse" && { fatal: true }),
    ...(isSafe && {
      fix: isExact
        ? { place: positions.ofCodePoints(edit.range.start, edit.range.end), text: edit.text }
        : "whole-file",
    }),
  };
}
