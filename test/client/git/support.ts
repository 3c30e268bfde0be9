import { execFileSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import path from "node:path";
import { readChange } from "../../../src/client/git";
import { createFolder } from "../../support/repo";

/** The lines `line 1` to `line COUNT`, with some replaced; `null` leaves one out. */
export function numbered(count, replacements = {}) {
  const lines = Array.from({ length: count }, (_, at) =>
    at + 1 in replacements ? replacements[at + 1] : `line ${at + 1}`,
  );
  return lines.flatMap((line) => (line === null ? [] : `${line}\n`)).join("");
}

export async function readAll(repo, request = {}, options = {}) {
  const change = await readChange({ cwd: repo.dir, env: process.env, paths: [], ...request });
  return change.read(change.entries, { oldSide: true, maxBytes: 1e6, ...options });
}

/** By path: the numbers of the added and edited lines, or else why there are none. */
export async function changedLines(repo, request = {}, options = {}) {
  const describe = ({ status, hunks, unreadable, skipped }) =>
    unreadable?.reason ??
    skipped ??
    (status === "deleted"
      ? status
      : hunks.flatMap(({ newStart, newCount }) => Array.from({ length: newCount }, (_, at) => newStart + at)));
  return Object.fromEntries((await readAll(repo, request, options)).map((file) => [file.path, describe(file)]));
}

/** Sets environment variables until the test ends. */
export function setEnvironment(t, variables) {
  for (const [name, value] of Object.entries<string>(variables)) {
    const before = process.env[name];
    process.env[name] = value;
    t.after(() => (before === undefined ? delete process.env[name] : (process.env[name] = before)));
  }
}

/** A `git` for the PATH that logs each call, runs a line of sh, and then runs the real git. */
export function createGitWrapper(t, line = "") {
  const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const folder = createFolder(t);
  const log = folder.path("calls");
  folder.write({ git: `#!/bin/sh\ngit='${real}' log='${log}'\necho "$*" >>"$log"\n${line}\nexec "$git" "$@"\n` });
  chmodSync(folder.path("git"), 0o755);
  return {
    PATH: `${folder.dir}${path.delimiter}${process.env.PATH}`,
    /** The calls since the last time that this was asked. */
    takeCalls() {
      const calls = existsSync(log) ? folder.read("calls").split("\n").slice(0, -1) : [];
      folder.write({ calls: "" });
      return calls;
    },
  };
}
