// `--scope affected` against `eslint .`, both cold. Each result is checked against the difference of two full runs.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { seeded } from "../../test/support/random";
import { findingsOf } from "../changes/findings";
import { git, HUNKLINT, WORKSPACE } from "../changes/workspace";
import { download } from "../download";
import { median, milliseconds, printTable, times } from "./measure";
import { workloadRepository, WORKLOADS } from "./workloads";

const ESLINT = "node_modules/eslint/bin/eslint.js";

const RELEASE_PAIRS = [
  ["typed", "rxjs@7.5.5", "rxjs@7.5.6"],
  ["typed", "rxjs@7.5.7", "rxjs@7.6.0"],
  ["typed", "rxjs@7.8.0", "rxjs@7.8.1"],
  ["airbnb", "react-dates@21.7.1", "react-dates@21.8.0"],
  ["plugins", "fastify@5.4.0", "fastify@5.5.0"],
];

const workloadNamed = (name: string) => WORKLOADS.find((workload) => workload.name === name)!;

function timed(cwd: string, script: string, args: string[]) {
  const start = performance.now();
  const findings = findingsOf(cwd, script, args);
  return { findings, time: performance.now() - start };
}

type Run = ReturnType<typeof timed>;

const fullRun = (cwd: string) => timed(cwd, ESLINT, cwd.endsWith("airbnb") ? ["--ext", ".js,.jsx", "."] : ["."]);

/** Measures what is staged, given a full run on HEAD. */
function compare(cwd: string, before: Run) {
  git(cwd, "add", "--all");
  const changed = new Set(git(cwd, "diff", "--cached", "--name-only", "--no-renames").trim().split("\n"));
  const eslint = fullRun(cwd);
  const ours = timed(cwd, HUNKLINT, ["--scope", "affected", "--base", "HEAD"]);
  // TypeScript lists the members of a union in the order in which it met them, so words are sorted.
  const untouched = ({ findings }: Run) =>
    findings
      .filter(({ file }) => !changed.has(file))
      .map(({ file, line, column, ruleId, message }) =>
        [file, line, column, ruleId, message.match(/\w+/g)?.sort()].join(" "),
      )
      .sort();
  const old = new Set(changed.has("package-lock.json") ? [] : untouched(before));
  const expected = untouched(eslint).filter((finding) => !old.has(finding));
  assert.deepEqual(untouched(ours), expected, `The findings differ after a change to ${[...changed].join(", ")}.`);
  return { changed: changed.size, caused: expected.length, eslint: eslint.time, ours: ours.time };
}

/** Where each kind of edit can go, and what it makes of the text there. */
const EDITS: Record<string, [where: RegExp, edit: (match: string) => string][]> = {
  "An edit inside a body": [[/^ +return\b/gm, (match) => `Object.freeze([]);\n${match}`]],
  "An edit of one declaration": [
    [/^export (function|const) /gm, (match) => `/** @deprecated */\n${match}`],
    [/^export (class|interface) .*\{$/gm, (match) => `${match}\n  added?: number;`],
  ],
};

function* editRows(rounds: number): Generator<unknown[]> {
  const cwd = workloadRepository(workloadNamed("typed"));
  const reset = () => git(cwd, "reset", "--quiet", "--hard", "base");
  reset();
  const before = fullRun(cwd);
  const random = seeded();
  const sources = git(cwd, "ls-files", "src/*.ts").trim().split("\n");
  const row = (name: string, results: ReturnType<typeof compare>[]) => {
    const speeds = results.map(({ eslint, ours }) => eslint / ours);
    const medians = (["eslint", "ours"] as const).map((tool) => milliseconds(results.map((result) => result[tool])));
    return [name, results.length, ...medians, times(median(speeds)), times(Math.min(...speeds))];
  };
  const measure = (file: string, text: string) => {
    writeFileSync(path.join(cwd, file), text);
    try {
      return compare(cwd, before);
    } finally {
      reset();
    }
  };

  for (const [name, edits] of Object.entries(EDITS)) {
    const places = sources.flatMap((file) => {
      const text = readFileSync(path.join(cwd, file), "utf8");
      return edits.flatMap(([where, edit]) =>
        Array.from(text.matchAll(where), ({ 0: match, index }) => ({
          file,
          edited: () => text.slice(0, index) + edit(match) + text.slice(index + match.length),
        })),
      );
    });
    const chosen = Array.from({ length: rounds }, () => places[random(places.length)]);
    yield row(
      name,
      chosen.map(({ file, edited }) => measure(file, edited())),
    );
  }
  const lockfile = `${readFileSync(path.join(cwd, "package-lock.json"), "utf8")}\n`;
  yield row(
    "A changed lockfile",
    [1, 2, 3].map(() => measure("package-lock.json", lockfile)),
  );
}

export function affectedEdits(rounds: number): void {
  printTable(["change", "edits", "`eslint .`", "hunklint", "speed", "slowest"], editRows(rounds));
}

function* releaseRows(): Generator<unknown[]> {
  for (const [name, ...releases] of RELEASE_PAIRS) {
    const { folder } = workloadNamed(name);
    const cwd = workloadRepository(workloadNamed(name));
    const put = (release: string) => {
      rmSync(path.join(cwd, folder), { recursive: true });
      const filter = (file: string) => !path.basename(file).startsWith("tsconfig");
      cpSync(path.join(download(release, WORKSPACE), folder), path.join(cwd, folder), { recursive: true, filter });
      git(cwd, "add", "--all");
    };
    try {
      put(releases[0]);
      git(cwd, "commit", "--quiet", "--no-verify", "--message", releases[0]);
      const before = fullRun(cwd);
      put(releases[1]);
      const { changed, caused, eslint, ours } = compare(cwd, before);
      yield [
        releases.join(" to "),
        name,
        changed,
        caused,
        milliseconds([eslint]),
        milliseconds([ours]),
        times(eslint / ours),
      ];
    } finally {
      git(cwd, "reset", "--quiet", "--hard", "base");
    }
  }
}

export function affectedReleases(): void {
  const head = ["releases", "config", "changed files", "new findings in others", "`eslint .`", "hunklint", "speed"];
  printTable(head, releaseRows());
}
