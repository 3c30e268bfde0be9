// Runs all tests, or with --quick those that need no repository. Any other argument picks the files with it in their path.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { globSync } from "tinyglobby";

/** These call the code in their own process and leave that as it was, so many can share one. */
const QUICK = [
  "test/architecture.test.ts",
  "test/lint/**/*.test.ts",
  "test/shared/text/*.test.ts",
  "test/output/formats/*.test.ts",
  "test/output/github/{stored-formats,suggestions}.test.ts",
  "test/entry/linter/linter.test.ts",
  "test/entry/action/files.test.ts",
  "test/host/fix/{encodings,properties,safety}.test.ts",
  "test/host/config/default-config/{flat-config,skipped-text}.test.ts",
  "test/host/formatting/partial*.test.ts",
];

const { values, positionals: words } = parseArgs({ allowPositionals: true, options: { quick: { type: "boolean" } } });
const isPicked = (file: string) => words.length === 0 || words.some((word) => file.includes(word));
const quick = globSync(QUICK).filter(isPicked).sort();
const others = values.quick ? [] : globSync("test/**/*.test.ts", { ignore: QUICK }).filter(isPicked).sort();
if (quick.length + others.length === 0) throw new Error(`No test file matches: ${words.join(", ")}`);

const cores = availableParallelism();
const scratch = mkdtempSync(path.join(tmpdir(), "hunklint-tests-"));
const batches = Array.from({ length: Math.min(cores, quick.length) }, (_, batch) => {
  const files = quick.filter((_file, at) => at % cores === batch).map((file) => path.resolve(file));
  const entry = path.join(scratch, `quick-${batch}.cjs`);
  writeFileSync(entry, `for (const file of ${JSON.stringify(files)}) require(file);\n`);
  return entry;
});

// One more than there are cores, since many tests spend a good part of their time waiting for a process.
const flags = ["--require", "tsx/cjs", "--test", "--test-reporter=spec", `--test-concurrency=${cores + 1}`];
process.exitCode = spawnSync(process.execPath, [...flags, ...batches, ...others], { stdio: "inherit" }).status ?? 1;
rmSync(scratch, { recursive: true });
