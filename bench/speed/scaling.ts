// How time and memory grow with the change, and with the repository around it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { git, HUNKLINT, installTools, WORKSPACE } from "../changes/workspace";
import { medianRatio, milliseconds, peakMemory, printTable, race, type Contender } from "./measure";

interface Shape {
  /** How many files the repository has, and how many of them change. */
  files: number;
  changed: number;
  /** For each changed file. */
  functions: number;
  hunks: number;
  findingsPerHunk: number;
}

const CONFIG = `import js from "@eslint/js";
export default [js.configs.recommended, { rules: { semi: "error", "prefer-const": "error" } }];
`;
const BASE: Shape = { files: 10, changed: 10, functions: 200, hunks: 20, findingsPerHunk: 2 };
const ONE_LINE = { changed: 1, functions: 20, hunks: 1, findingsPerHunk: 1 };

function source({ functions, hunks, findingsPerHunk }: Shape, isChanged: boolean): string {
  const parts = Array.from({ length: functions }, (_, at) => {
    const added = isChanged && at % (functions / hunks) === 0 ? "  value += 1\n".repeat(findingsPerHunk) : "";
    return `export function step${at}(value) {\n${added}  return value ? value + ${at} : 0;\n}\n`;
  });
  return parts.join("\n");
}

/** A repository with the change staged. */
function repositoryShaped(shape: Shape, name: string): string {
  const cwd = path.join(WORKSPACE, `scaling-${name}`);
  rmSync(cwd, { recursive: true, force: true });
  const write = (at: number, text: string) => {
    mkdirSync(path.join(cwd, `src/${at >> 7}`), { recursive: true });
    writeFileSync(path.join(cwd, `src/${at >> 7}/${at}.js`), text);
  };
  for (let at = 0; at < shape.files; at++) write(at, at < shape.changed ? source(shape, false) : "export {};\n");
  writeFileSync(path.join(cwd, "eslint.config.mjs"), CONFIG);
  git(cwd, "init", "--quiet", "--initial-branch=main");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message=base");
  for (let at = 0; at < shape.changed; at++) write(at, source(shape, true));
  git(cwd, "add", "--all");
  return cwd;
}

/** The `patch` format works out every fix, and writes nothing. */
const COMPARISONS: [name: string, small: Shape, change: Partial<Shape>, flags: string[]][] = [
  ["10 times the files", BASE, { files: 100, changed: 100 }, ["--format", "patch"]],
  ["10 times the file length", BASE, { functions: 2000 }, ["--format", "patch"]],
  ["10 times the hunks", BASE, { hunks: 200 }, ["--format", "patch"]],
  ["10 times the findings", BASE, { findingsPerHunk: 20 }, ["--format", "patch"]],
  ["10 times length and hunks", BASE, { functions: 2000, hunks: 200 }, []],
  ["the same, under `introduced`", BASE, { functions: 2000, hunks: 200 }, ["--scope", "introduced"]],
  ["one staged line, 500 to 50,000 files", { ...ONE_LINE, files: 500 }, { files: 50_000 }, ["--staged"]],
  ["one line of the working tree, the same", { ...ONE_LINE, files: 500 }, { files: 50_000 }, []],
];

function* scalingRows(rounds: number): Generator<unknown[]> {
  const made = new Map<string, string>();
  for (const [name, shape, change, flags] of COMPARISONS) {
    const [small, large] = [shape, { ...shape, ...change }].map((each): Contender => {
      const key = Object.values(each).join("-");
      if (!made.has(key)) made.set(key, repositoryShaped(each, key));
      return { cwd: made.get(key)!, args: [HUNKLINT, ...flags] };
    });
    const times = race({ small, large }, Math.ceil(rounds / 3));
    const growth = [medianRatio(times.large, times.small), peakMemory(large) / peakMemory(small)];
    yield [
      name,
      milliseconds(times.small),
      milliseconds(times.large),
      ...growth.map((ratio) => `${ratio.toFixed(1)}×`),
    ];
  }
  for (const folder of made.values()) rmSync(folder, { recursive: true });
}

export function scaling(rounds: number): void {
  installTools();
  printTable(["input", "before", "after", "time", "memory"], scalingRows(rounds));
}
