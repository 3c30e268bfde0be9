// What ESLint finds on the changed lines, worked out with none of hunklint's code.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { LintMessage } from "../../src/lint/engine";
import { ESLINT, git, HUNKLINT, TOOL_ENV } from "./workspace";

type Finding = LintMessage & { file: string };

/** For each changed source file, its hunks as `git diff` gives them: a start, and a count that is 0 for a deletion. */
export function hunksOf(cwd: string): Map<string, [start: number, count: number][]> {
  const files = new Map<string, [number, number][]>();
  for (const section of git(cwd, "diff", "--unified=0", "--find-renames", "HEAD~1").split(/^diff --git /m)) {
    const file = /^\+\+\+ b\/(.+\.[jt]s)$/m.exec(section)?.[1];
    const headers = [...section.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)];
    if (file)
      files.set(
        file,
        headers.map(([, start, count = "1"]) => [Number(start), Number(count)]),
      );
  }
  return files;
}

export function findingsOf(cwd: string, script: string, args: string[]): Finding[] {
  const options = { cwd, env: TOOL_ENV, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, "--format", "json", ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`${script} exited with ${status}:\n${stderr}`);
  const results = JSON.parse(stdout) as { filePath: string; messages: LintMessage[] }[];
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map((message) => ({ file: path.relative(cwd, filePath), ...message })),
    )
    .sort((a, b) => a.file.localeCompare(b.file));
}

/** Runs both tools on the last commit of a repository. */
export function compareWithEslint(cwd: string, args: string[] = []) {
  const hunks = hunksOf(cwd);
  const isOnChangedLine = ({ file, line, endLine = line, endColumn }: Finding) => {
    const last = endLine > line && endColumn === 1 ? endLine - 1 : endLine;
    return hunks
      .get(file)!
      .some(([start, count]) => (count > 0 ? line < start + count && last >= start : line <= start && last > start));
  };
  const inChangedFiles = findingsOf(cwd, ESLINT, [...args, ...hunks.keys()]);
  const expected = inChangedFiles.filter(isOnChangedLine);
  const actual = findingsOf(cwd, HUNKLINT, [...args, "--base", "HEAD~1"]);
  const length = Math.max(expected.length, actual.length);
  const at = Array.from({ length }).findIndex((_, index) => !isDeepStrictEqual(expected[index], actual[index]));
  const firstDifference = at === -1 ? undefined : { expected: expected[at], actual: actual[at] };
  return {
    files: hunks.size,
    inChangedFiles: inChangedFiles.length,
    expected: expected.length,
    actual: actual.length,
    firstDifference,
  };
}
