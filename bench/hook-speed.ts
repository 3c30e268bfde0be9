// Times a commit with nothing to lint against an empty Node process, and a one-line change in repositories of two sizes.
// Usage: npm run bundle && npx tsx bench/hook-speed.ts [RUNS]
import assert from "node:assert/strict";
import { CLI, configWith, createRepo } from "../test/support/repo";

const RUNS = Number(process.argv[2] ?? 21);
const SIZES = [500, 50_000];
const FILE = "src/0/0.js";
const HOOK = ["sh", ".git/hooks/pre-commit"];

const CASES = [
  { name: "`node -e 0`", command: [process.execPath, "-e", "0"], edit: {} },
  { name: "hook, nothing staged", command: HOOK, edit: {} },
  { name: "hook, only a README staged", command: HOOK, edit: { "README.md": "# New\n" } },
  { name: "hook, one clean line", command: HOOK, edit: { [FILE]: "f(0);\nmine();\n" }, prints: /1 file checked/ },
  { name: "hook, one line to fix", command: HOOK, edit: { [FILE]: "f(0);\nmine()\n" }, prints: /1 fixed/ },
  {
    name: "`hunklint`, one clean line",
    command: [process.execPath, CLI],
    edit: { [FILE]: "f(0);\nmine();\n" },
    prints: /1 file checked/,
  },
  { name: "`git status`", command: ["git", "status", "--porcelain"], edit: { [FILE]: "f(0);\nmine();\n" } },
];

const cleanUps: (() => void)[] = [];

function repositoryOf(size: number) {
  const repo = createRepo({ after: (cleanUp: () => void) => cleanUps.push(cleanUp) });
  for (let at = 0; at < size; at++) repo.write({ [`src/${Math.floor(at / 100)}/${at}.js`]: `f(${at % 100});\n` });
  repo.write({ "README.md": "# Old\n", "eslint.config.mjs": configWith({ semi: "error" }) });
  repo.git("add", "--all");
  repo.commit();
  repo.hunklint(["install"]);
  return repo;
}

function timeOnce(repo: ReturnType<typeof createRepo>, { command, edit, prints = /^/ }: (typeof CASES)[number]) {
  if (Object.keys(edit).length > 0) repo.stage(edit);
  const start = performance.now();
  const { status, stdout, stderr } = repo.run(command[0], command.slice(1));
  const time = performance.now() - start;
  assert.equal(status, 0, stderr);
  assert.match(stdout, prints);
  if (Object.keys(edit).length > 0) repo.git("reset", "--quiet", "--hard");
  return time;
}

try {
  const repos = SIZES.map(repositoryOf);
  const times = CASES.map(() => repos.map((): number[] => []));
  for (let run = 0; run < RUNS; run++) {
    CASES.forEach((each, row) => repos.forEach((repo, column) => times[row][column].push(timeOnce(repo, each))));
  }
  const median = (values: number[]) => `${values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(0)} ms`;
  console.log(`| median of ${RUNS} | ${SIZES.map((size) => `${size} files`).join(" | ")} |\n| --- | --- | --- |`);
  CASES.forEach(({ name }, row) => console.log(`| ${name} | ${times[row].map(median).join(" | ")} |`));
} finally {
  for (const cleanUp of cleanUps) cleanUp();
}
