// No one of Biome's reporters tells all: `json` has every problem, `rdjson` has the links and the edits, and only the
// one for people lists the files and says which fixes are safe. From 2.4 on, one run writes all three.
import { readFileSync } from "node:fs";
import path from "node:path";
import { isFile } from "../../../shared/projects";
import { groupBy, type Place } from "../../../shared/text";
import type { Problem, ToolRun } from "../adapter";
import { parseReport } from "./parse-report";
import { createPositionsReader, type Point } from "./positions";

export interface BiomeProblem extends Pick<Problem, "message" | "url" | "fix"> {
  category: string;
  isError: boolean;
  /** Absent if it is about no file that exists. */
  file?: string;
  place: Place;
}

export interface BiomeReport {
  problems: BiomeProblem[];
  /** The files that it checked, where it says. */
  files?: string[];
}

interface Range {
  start: Point;
  end: Point;
}

interface Diagnostic {
  severity: string;
  category: string;
  message: string;
  location?: Range & { path: string };
}

/** Before 2.4. It counts in bytes. */
interface OldDiagnostic extends Pick<Diagnostic, "severity" | "category"> {
  description: string;
  location?: { path?: { file?: string }; span?: [number, number] };
  advices: unknown;
}

interface Details {
  code?: { value: string; url?: string };
  location?: { path: string; range?: Range };
  suggestions?: { range: Range; text: string }[];
}

const COMMON_OPTIONS = ["--reporter=json", "--colors=off", "--max-diagnostics=none", "--no-errors-on-unmatched"];
const START: Place = { line: 1, column: 1 };
/** In these, the places of an edit count from the start of the embedded script. */
const EMBEDS_SCRIPTS = /\.(vue|svelte|astro|html?|md)$/;

const keyOf = (name: string, { line, column }: Point, category: string) => `${name}:${line}:${column} ${category}`;

function describe(run: ToolRun, { severity, category }: Pick<Diagnostic, "severity" | "category">, name?: string) {
  const file = name ? path.resolve(run.cwd, name) : undefined;
  return { category: category ?? "", isError: /^(error|fatal)$/.test(severity), ...(file && isFile(file) && { file }) };
}

async function runForJson<Item>(run: ToolRun, args: string[], textField: keyof Item) {
  const output = await run.exec([...args, ...COMMON_OPTIONS, ...run.targets]);
  const diagnostics = parseReport<{ diagnostics: Item[] }>(
    /\{"summary"[^\n]*/.exec(output.stdout)?.[0] ?? "",
  )?.diagnostics;
  const isVerdict = output.exitCode === 0 || (output.exitCode === 1 && diagnostics?.length);
  if (!isVerdict || !diagnostics?.every((one) => typeof one[textField] === "string")) throw run.failed(output);
  return diagnostics;
}

export function runBiome(run: ToolRun, args: string[]): Promise<BiomeReport> {
  return /^(1\.|2\.[0-3]\.)/.test(run.version()) ? runWithOneReporter(run, args) : runWithThreeReporters(run, args);
}

async function runWithThreeReporters(run: ToolRun, args: string[]): Promise<BiomeReport> {
  const folder = run.temporaryFolder();
  // To a pipe, the report for people is written a few characters at a time.
  const reporters = ["default", "rdjson"].flatMap((name) => [
    `--reporter=${name}`,
    `--reporter-file=${path.join(folder, name)}`,
  ]);
  const diagnostics = await runForJson<Diagnostic>(run, [...args, "--verbose", ...reporters], "message");
  const read = (name: string) => (isFile(path.join(folder, name)) ? readFileSync(path.join(folder, name), "utf8") : "");
  const [forPeople, written] = [read("default"), parseReport<{ diagnostics: Details[] }>(read("rdjson"))];
  const details = groupBy(written?.diagnostics ?? [], ({ location, code }) =>
    location?.range && code ? keyOf(location.path, location.range.start, code.value) : "",
  );
  // In 2.4, a suggestion's text is the advice for people.
  const givesEdits = !run.version().startsWith("2.4.");
  const safeFixes = listSafeFixes(forPeople);
  const positionsIn = createPositionsReader();

  const problems = diagnostics.map((diagnostic): BiomeProblem => {
    const { message, location } = diagnostic;
    const problem = { ...describe(run, diagnostic, location?.path), message, place: START };
    if (!problem.file || !location?.start.line) return problem;
    const placeOf = ({ start, end }: Range) => positionsIn(problem.file!).ofCodePoints(start, end);
    const key = keyOf(location.path, location.start, problem.category);
    const { code, suggestions: [edit, ...others] = [] } = details.get(key)?.shift() ?? {};
    const isExact = givesEdits && edit && others.length === 0 && !EMBEDS_SCRIPTS.test(problem.file);
    const fix = isExact ? { place: placeOf(edit.range), text: edit.text } : "whole-file";
    return { ...problem, place: placeOf(location), url: code?.url, ...(safeFixes.has(key) && { fix }) };
  });
  return { problems, files: listProcessed(forPeople)?.map((name) => path.resolve(run.cwd, name)) };
}

async function runWithOneReporter(run: ToolRun, args: string[]): Promise<BiomeReport> {
  const diagnostics = await runForJson<OldDiagnostic>(run, args, "description");
  const positionsIn = createPositionsReader();
  const problems = diagnostics.map((diagnostic): BiomeProblem => {
    const { description: message, location, advices } = diagnostic;
    const problem = describe(run, diagnostic, location?.path?.file);
    const span = problem.file && location?.span;
    const place = span ? positionsIn(problem.file!).ofBytes(span[0], span[1] - span[0]) : START;
    const isSafe = JSON.stringify(advices).includes('"content":"Safe fix: ');
    return { ...problem, message, place, ...(isSafe && { fix: "whole-file" }) };
  });
  return { problems };
}

function listProcessed(report: string): string[] | undefined {
  const list = /Files processed:\s*\n((?: {2}- .*\r?\n)*)/.exec(report)?.[1];
  return list === undefined ? undefined : Array.from(list.matchAll(/^ {2}- (.*)/gm), (match) => match[1]);
}

/** Text that cannot be read here only makes a fix count as unsafe. */
function listSafeFixes(report: string): Set<string> {
  const sections = report.split(/^(?=\S)/m).flatMap((section) => {
    const [, key] = /^(.*:\d+:\d+ \S+) +FIXABLE /.exec(section) ?? [];
    return key ? { key, isSafe: /^ {2}\S (Safe|Unsafe) fix: /m.exec(section)?.[1] === "Safe" } : [];
  });
  const unsafe = new Set(sections.flatMap(({ key, isSafe }) => (isSafe ? [] : key)));
  return new Set(sections.flatMap(({ key }) => (unsafe.has(key) ? [] : key)));
}
