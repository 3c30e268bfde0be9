// What each tool finds when it is run by itself, read from another of its formats than the one that hunklint reads.
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { ToolName } from "../../src/protocol/report";

export interface Found {
  file: string;
  line: number;
  ruleId: string;
}

function run(folder: string, script: string, args: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, [path.join(folder, "node_modules", script), ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return `${stdout}\n${stderr}`;
}

const matches = (text: string, pattern: RegExp, otherwise: Partial<Found> = {}): Found[] =>
  Array.from(text.matchAll(pattern), ({ groups }) => ({
    file: groups!.file,
    line: Number(groups!.line ?? 0),
    ruleId: groups!.ruleId ?? otherwise.ruleId ?? "null",
  }));

/** A formatter's finding has line 0, and stands for its whole file. */
export const OWN_FINDINGS: Record<ToolName, (folder: string) => Found[]> = {
  oxlint: (folder) =>
    matches(
      run(folder, "oxlint/bin/oxlint", ["--format=unix"]),
      /^(?<file>[^:\n]+):(?<line>\d+):\d+: [^]*?\[(?:Error|Warning|Advice)(?:\/(?<ruleId>.+))?\]$/gm,
    ),
  biome: (folder) =>
    matches(
      run(folder, "@biomejs/biome/bin/biome", [
        "check",
        "--reporter=concise",
        "--colors=off",
        "--max-diagnostics=none",
      ]),
      /^[×!i] (?<file>[^:\n]+)(?::(?<line>\d+):\d+)?: (?<ruleId>[\w/]+): (?!Code formatting aborted)/gm,
    ),
  tsc: (folder) =>
    matches(
      run(folder, "typescript/bin/tsc", ["--noEmit", "--pretty", "false"]),
      /^(?<file>\S.*?)\((?<line>\d+),\d+\): error (?<ruleId>TS\d+)/gm,
    ),
  oxfmt: (folder) =>
    matches(run(folder, "oxfmt/bin/oxfmt", ["--check"]), /^(?<file>.+) \(\d+ms\)$/gm, { ruleId: "oxfmt" }),
};
