// Commits on the workloads: hunklint, cold and warm, against ESLint, eslint_d and lint-staged.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { git, HUNKLINT, TOOL_ENV, WORKSPACE } from "../changes/workspace";
import { medianRatio, milliseconds, printTable, race, times, type Contender } from "./measure";
import { workloadRepository, WORKLOADS, type Workload } from "./workloads";

const PEERS = path.join(WORKSPACE, "..", "hunklint-workloads", "peers");
const ESLINT_D = path.join(PEERS, "node_modules/eslint_d/bin/eslint_d.js");
const LINT_STAGED = path.join(PEERS, "node_modules/lint-staged/bin/lint-staged.js");
const ESLINT = "node_modules/eslint/bin/eslint.js";
const MIN_LINES = 200;
/** A daemon is measured as it is on a working day, not on its second commit. */
const WARM_UP_ROUNDS = 5;
/** Between `git add` and `git commit`. */
const PAUSE_MS = 4000;
const RECOMMENDED = [HUNKLINT, "--staged", "--scope", "introduced"];

const chosen = () => WORKLOADS.filter(({ name }) => (process.env.WORKLOADS ?? name).includes(name));
const node = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, args, { cwd, env: TOOL_ENV, encoding: "utf8", stdio: "pipe" });

function installPeers(): void {
  if (existsSync(ESLINT_D)) return;
  mkdirSync(PEERS, { recursive: true });
  writeFileSync(path.join(PEERS, "package.json"), "{}");
  execFileSync("npm", ["install", "--silent", "eslint_d@14", "lint-staged@16"], { cwd: PEERS, stdio: "inherit" });
}

/** The lines before which a statement can go: a `return` that follows a whole statement or a brace. */
function placesIn(lines: string[]): number[] {
  const isAfterStatement = (at: number) =>
    /^\s*$|[;{}]$/.test(lines[at - 1]) && !/\b(if|else|case)\b[^{]*$/.test(lines[at - 1]);
  const indentOf = (line: string) => line.search(/\S|$/);
  const outerLineOf = (at: number) =>
    lines.slice(0, at).findLast((line) => line && indentOf(line) < indentOf(lines[at]));
  // A declaration in a `case` is an error that has no fix.
  const isInCase = (at: number) => /^\s*(case|default)\b.*:$/.test(outerLineOf(at) ?? "");
  return [...lines.keys()].filter((at) => /^ +return\b/.test(lines[at]) && isAfterStatement(at) && !isInCase(at));
}

/** Stages round N's edit: a statement in each of one to three long files. Returns the files. */
function createEditor({ folder, edit }: Workload, cwd: string) {
  const linesOf = (file: string) => readFileSync(path.join(cwd, file), "utf8").split("\n");
  git(cwd, "reset", "--quiet", "--hard", "base");
  const sources = git(cwd, "ls-files", folder).match(/.*\.[jt]sx?$/gm)!;
  const long = sources.filter((file) => linesOf(file).length >= MIN_LINES && placesIn(linesOf(file)).length > 0);
  return (round: number, kind: keyof Workload["edit"]): string[] => {
    const files = [
      ...new Set(Array.from({ length: 1 + (round % 3) }, (_, at) => long[(round * 37 + at * 11) % long.length])),
    ];
    for (const file of files) {
      const lines = linesOf(file);
      const places = placesIn(lines);
      const at = places[(round * 7) % places.length];
      lines.splice(at, 0, ...edit[kind](round).map((line) => /^ */.exec(lines[at])![0] + line));
      writeFileSync(path.join(cwd, file), lines.join("\n"));
    }
    git(cwd, "add", ...files);
    return files;
  };
}

/** Runs `work` in each workload, and leaves it as it was, with no daemon. */
function* inEach<Row>(work: (cwd: string, stage: ReturnType<typeof createEditor>) => Row[]): Generator<unknown[]> {
  installPeers();
  for (const workload of chosen()) {
    const cwd = workloadRepository(workload);
    // Otherwise the other contenders' turns would be a pause.
    git(cwd, "config", "hunklint.workAhead", "false");
    try {
      yield [workload.name, ...work(cwd, createEditor(workload, cwd))];
    } finally {
      node(cwd, HUNKLINT, "daemon", "stop");
      node(cwd, ESLINT_D, "stop");
      git(cwd, "reset", "--quiet", "--hard", "base");
    }
  }
}

export function stagedEdits(rounds: number): void {
  const rows = inEach((cwd, stage) => {
    let files: string[] = [];
    const prepare = (round: number) => {
      git(cwd, "reset", "--quiet", "--hard");
      files = stage(round, "clean");
    };
    const onFiles = (tool: string): Contender => ({ cwd, args: () => [tool, ...files] });
    const ours = (...args: string[]): Contender => ({ cwd, args: [HUNKLINT, "--staged", ...args] });
    const contenders = {
      eslint: { ...onFiles(ESLINT), prepare },
      cold: ours(),
      peer: onFiles(ESLINT_D),
      warm: ours("--daemon"),
    };
    const { eslint, cold, peer, warm } = race(contenders, rounds, WARM_UP_ROUNDS);
    const speeds = [medianRatio(eslint, cold), medianRatio(eslint, warm), medianRatio(peer, warm)];
    return [...[eslint, peer, cold, warm].map(milliseconds), ...speeds.map(times)];
  });
  const speeds = ["cold against ESLint", "warm against ESLint", "warm against eslint_d"];
  printTable(["workload", "ESLint", "eslint_d, warm", "hunklint, cold", "hunklint, warm", ...speeds], rows);
}

/** Each edit has a finding, so that both sides are linted. It is committed afterwards, as it would be. */
export function withAndWithoutPause(rounds: number): void {
  const rows = inEach((cwd, stage) => {
    git(cwd, "config", "hunklint.workAhead", "true");
    let [edits, files] = [0, [] as string[]];
    const afterPause = (pauseMs: number): Contender => ({
      cwd,
      args: [...RECOMMENDED, "--daemon"],
      prepare() {
        git(cwd, "commit", "--quiet", "--no-verify", "--allow-empty", "--message", "edit");
        files = stage(edits++, "fixable");
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
      },
    });
    const [eslint, peer] = [ESLINT, ESLINT_D].map((tool): Contender => ({ cwd, args: () => [tool, ...files] }));
    race({ atOnce: afterPause(0), peer }, 0, WARM_UP_ROUNDS);
    const atOnce = race({ ours: afterPause(0), peer, eslint }, rounds, 0);
    const paused = race({ ours: afterPause(PAUSE_MS), peer, eslint }, rounds, 0);
    const figuresOf = ({ ours, peer, eslint }: typeof paused) => [
      milliseconds(ours),
      ...[eslint, peer].map((other) => times(medianRatio(other, ours))),
    ];
    return [milliseconds(paused.eslint), milliseconds(paused.peer), ...figuresOf(atOnce), ...figuresOf(paused)];
  });
  const speeds = ["against ESLint", "against eslint_d"];
  printTable(["workload", "ESLint", "eslint_d, warm", "no pause", ...speeds, "after a pause of 4 s", ...speeds], rows);
}

export function firstDaemonRuns(rounds: number): void {
  const rows = inEach((cwd, stage) => {
    const prepare = (round: number) => {
      node(cwd, HUNKLINT, "daemon", "stop");
      git(cwd, "reset", "--quiet", "--hard");
      stage(round, "clean");
    };
    const args = RECOMMENDED;
    const { cold, first } = race({ cold: { cwd, args, prepare }, first: { cwd, args: [...args, "--daemon"] } }, rounds);
    return [milliseconds(cold), milliseconds(first), times(medianRatio(cold, first))];
  });
  printTable(["workload", "without a daemon", "starting one", "speed"], rows);
}

/** The arguments of a commit through the hook that `hunklint install` writes with these options. */
function commitThroughHunklint(cwd: string, ...options: string[]): string[] {
  node(cwd, HUNKLINT, "install", ...options);
  return ["commit", "--quiet", "--message", "edit"];
}

/** The sources have old errors, on which ESLint would stop the commit. Here it lands, so that both do the whole job. */
function commitThroughLintStaged(): string[] {
  const config = path.join(PEERS, "lint-staged.json");
  writeFileSync(config, JSON.stringify({ "*.{js,jsx,ts}": `sh -c 'node ${ESLINT} --fix "$@" || [ $? = 1 ]' eslint` }));
  const hook = `#!/bin/sh\nexec node "${LINT_STAGED}" --quiet --config "${config}"\n`;
  writeFileSync(path.join(PEERS, "pre-commit"), hook, { mode: 0o755 });
  return ["-c", `core.hooksPath=${PEERS}`, "commit", "--quiet", "--message", "edit"];
}

export function wholeCommits(rounds: number): void {
  const rows = inEach((cwd, stage) => {
    const committing = (args: string[]): Contender => ({
      cwd,
      program: "git",
      args,
      prepare(round) {
        git(cwd, "reset", "--quiet", "--hard", "base");
        stage(round, "fixable");
      },
      verify: () =>
        assert.match(git(cwd, "show", "HEAD"), /^\+\s*const edit\d+ = \[\d+\]/m, "The fix was not committed."),
    });
    const contenders = {
      peer: committing(commitThroughLintStaged()),
      ours: committing(commitThroughHunklint(cwd, "--daemon")),
    };
    const { peer, ours } = race(contenders, rounds, WARM_UP_ROUNDS);
    return [milliseconds(peer), milliseconds(ours), times(medianRatio(peer, ours))];
  });
  printTable(["workload", "lint-staged and `eslint --fix`", "hunklint, warm", "speed"], rows);
}

export function daemonMemory(): void {
  const rows = inEach((cwd, stage) => {
    const commit = commitThroughHunklint(cwd, "--daemon");
    const statuses = [20, 500].map((last, index) => {
      for (let round = index === 0 ? 1 : 21; round <= last; round++) {
        // Without this the files would grow, and the daemon would have more to hold.
        if (round % 20 === 1) git(cwd, "reset", "--quiet", "--hard", "base");
        stage(round, "fixable");
        execFileSync("git", commit, { cwd, env: TOOL_ENV, stdio: "pipe" });
      }
      const [, pid, megabytes] = /^pid (\d+) .* (\d+) MB/.exec(node(cwd, HUNKLINT, "daemon", "status"))!.map(Number);
      return { pid, megabytes };
    });
    const [early, late] = statuses;
    assert.equal(late.pid, early.pid, "The daemon was replaced.");
    return [`${early.megabytes} MB`, `${late.megabytes} MB`, times(late.megabytes / early.megabytes)];
  });
  printTable(["workload", "after 20 commits", "after 500", "growth"], rows);
}
