// Compares `--tools` with each tool's own runs on a clone of a real project, in which the tools are installed and
// configured. It checks out commits there, so the clone must have no work of yours.
// Usage: npm run bundle && npx tsx bench/tools/compare.ts CLONE TOOL,... [COMMITS]
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import type { ToolName } from "../../src/protocol/report";
import { groupBy } from "../../src/shared/text";
import { HUNKLINT } from "../changes/workspace";
import { printTable } from "../speed/measure";
import { OWN_FINDINGS, type Found } from "./own-findings";

const [clone, tools, commitCount = "5"] = process.argv.slice(2);
const cwd = path.resolve(clone);
const git = (...args: string[]) => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
const isFormat = ({ ruleId }: Found) => ruleId === "format" || ruleId === "oxfmt";
const keyOf = (found: Found) => `${found.file}:${isFormat(found) ? 0 : found.line} ${found.ruleId}`;

function ourFindings(tool: ToolName, args: string[]): Found[] {
  const command = [HUNKLINT, "--tools", tool, "--no-config-lookup", "--format", "json", ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const results = JSON.parse(stdout) as { filePath: string; messages: (Found & { tool?: string })[] }[];
  return results.flatMap(({ filePath, messages }) =>
    messages
      .filter((message) => message.tool === tool)
      .map(({ line, ruleId }) => ({ file: path.relative(cwd, filePath), line, ruleId: String(ruleId) })),
  );
}

/** The keys that one list has more often than the other. A file is unformatted once, in however many places. */
function surplus(one: Found[], other: Found[]): string[] {
  const others = groupBy(other, keyOf);
  return [...groupBy(one, keyOf)]
    .filter(([key, some]) => (isFormat(some[0]) ? 1 : some.length) > (others.get(key)?.length ?? 0))
    .map(([key]) => key);
}

/**
 * For each changed file and rule, `introduced` must report only what the tool finds after the commit, and at least as
 * many as the commit added, unless code moved there. Pairing may report more: a repair does not pay for a new fault.
 */
function compareCommit(tool: ToolName, before: Found[], after: Found[]) {
  const ours = ourFindings(tool, ["--scope", "introduced", "--base", "HEAD~1"]);
  const changes = git("diff", "--name-status", "--relative", "--find-renames", "HEAD~1", "HEAD").split("\n");
  const oldNames = new Map(changes.map((line) => line.split("\t")).map((row) => [row.at(-1)!, row[1]]));
  const countOf = (list: Found[], file: string, id: string) =>
    list.filter((found) => found.file === file && found.ruleId === id).length;
  const kinds = groupBy(after, ({ file, ruleId }) => `${file} ${ruleId}`);
  const missed = [...kinds].filter(([, [{ file, ruleId }, ...more]]) => {
    const added = more.length + 1 - countOf(before, oldNames.get(file) ?? file, ruleId);
    return oldNames.has(file) && countOf(ours, file, ruleId) < added;
  });
  return { reported: ours.length, differences: [...surplus(ours, after), ...missed.map(([kind]) => `missed ${kind}`)] };
}

function* rows(): Generator<unknown[]> {
  const start = git("rev-parse", "HEAD");
  const commits = git("rev-list", "--first-parent", "--reverse", `--max-count=${Number(commitCount) + 1}`, start).split(
    "\n",
  );
  for (const tool of tools.split(",") as ToolName[]) {
    const [differences, reported] = [[] as string[], [] as number[]];
    let own: Found[] | undefined;
    try {
      for (const commit of commits) {
        git("checkout", "--quiet", "--detach", commit);
        const before = own;
        own = OWN_FINDINGS[tool](cwd);
        const compared = before && compareCommit(tool, before, own);
        if (compared) reported.push(compared.reported);
        differences.push(...(compared?.differences.map((line) => `${commit.slice(0, 8)} ${line}`) ?? []));
      }
    } finally {
      git("checkout", "--quiet", "--detach", start);
    }
    const all = ourFindings(tool, ["--scope", "all"]);
    const inAll = [
      ...surplus(all, own!).map((key) => `only ours: ${key}`),
      ...surplus(own!, all).map((key) => `only its own: ${key}`),
    ];
    for (const line of [...inAll, ...differences]) console.error(`${tool}: ${line}`);
    if (inAll.length + differences.length > 0) process.exitCode = 1;
    yield [
      tool,
      own!.length,
      inAll.length,
      reported.length,
      reported.reduce((sum, some) => sum + some, 0),
      differences.length,
    ];
  }
}

printTable(["tool", "its own findings", "`all` differs in", "commits", "`introduced` reports", "differences"], rows());
