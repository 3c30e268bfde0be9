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
  /** How many projects the files are dealt out to. The default is one. */
  projects?: number;
  /** Whether the files are TypeScript under type-aware rules, and all use the first, whose result's type changes. */
  isTyped?: boolean;
}

const CONFIG = `import js from "@eslint/js";
export default [js.configs.recommended, { rules: { semi: "error", "prefer-const": "error" } }];
`;
const TYPED_FILES = {
  "eslint.config.mjs": `import typescript from "typescript-eslint";
export default [...typescript.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];
`,
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2022", "types": [] } }',
};
const BASE: Shape = { files: 10, changed: 10, functions: 200, hunks: 20, findingsPerHunk: 2 };
const ONE_LINE = { changed: 1, functions: 20, hunks: 1, findingsPerHunk: 1 };

function source({ functions, hunks, findingsPerHunk }: Shape, isChanged: boolean): string {
  const parts = Array.from({ length: functions }, (_, at) => {
    const added = isChanged && at % (functions / hunks) === 0 ? "  value += 1\n".repeat(findingsPerHunk) : "";
    return `export function step${at}(value) {\n${added}  return value ? value + ${at} : 0;\n}\n`;
  });
  return parts.join("\n");
}

function typedSource({ functions }: Shape, at: number, isChanged: boolean): string {
  if (at === 0) return `export ${isChanged ? "async " : ""}function save(value: number) {\n  return value;\n}\n`;
  const parts = Array.from({ length: functions }, (_, step) => `export const step${step} = () => save(${step});\n`);
  return `import { save } from "../0/0";\n${parts.join("")}save(0);\n`;
}

/** A repository with the change staged. */
function repositoryShaped(shape: Shape, name: string): string {
  const cwd = path.join(WORKSPACE, `scaling-${name}`);
  rmSync(cwd, { recursive: true, force: true });
  const { projects = 1, isTyped } = shape;
  const write = (at: number, file: string, text: string) => {
    const target = path.join(cwd, projects > 1 ? `project${at % projects}` : "", file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text);
  };
  const writeSource = (at: number, isChanged: boolean) => {
    if (isTyped) write(at, `src/${at >> 7}/${at}.ts`, typedSource(shape, at, isChanged));
    else write(at, `src/${at >> 7}/${at}.js`, at < shape.changed ? source(shape, isChanged) : "export {};\n");
  };
  for (let at = 0; at < shape.files; at++) writeSource(at, false);
  const settings = Object.entries({ "package.json": "{}", "eslint.config.mjs": CONFIG, ...(isTyped && TYPED_FILES) });
  for (let at = 0; at < projects; at++) for (const [file, text] of settings) write(at, file, text);
  git(cwd, "init", "--quiet", "--initial-branch=main");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message=base");
  for (let at = 0; at < shape.changed; at++) writeSource(at, true);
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
  ["5 to 50 projects", { ...BASE, files: 5, changed: 5, projects: 5 }, { files: 50, changed: 50, projects: 50 }, []],
  [
    "`affected`, 100 to 1,000 broken callers",
    { ...ONE_LINE, files: 101, isTyped: true },
    { files: 1001 },
    ["--scope", "affected"],
  ],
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
