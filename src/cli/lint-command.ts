import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { didYouMean, messageOf, UserError } from "../errors";
import { fixWorkFor, FORMAT_NAMES, formatReport, formatTiming, wantsColor, type FormatName } from "../formats";
import { configOfFile, lintChange, type PipelineOptions } from "../pipeline";
import { totalsOf, type Report } from "../report";
import { printable } from "../text";
import type { Flags } from "./arguments";
import { maxWarningsOf } from "./lint-options";
import type { Terminal } from "./terminal";

/** Lints, prints the report, and returns the exit code. */
export async function lintCommand(flags: Flags, paths: string[], terminal: Terminal): Promise<number> {
  const format = formatOf(flags);
  const maxWarnings = maxWarningsOf(flags);
  const { "output-file": outputFile } = flags;
  const report = await lintChange({
    ...configOptionsOf(flags),
    paths,
    base: flags.base,
    head: flags.head,
    staged: flags.staged,
    scope: flags.scope,
    shard: flags.shard,
    stdin: await stdinOf(flags),
    quiet: flags.quiet,
    countWarnings: maxWarnings < Infinity,
    fix: flags.fix,
    fixWork: fixWorkFor(format),
    unsafeFixes: flags["unsafe-fixes"],
    prettier: flags.prettier,
    daemon: flags.daemon,
    stage: !flags["no-stage"],
    concurrency: flags.concurrency,
    timing: Boolean(process.env.TIMING),
    onProgress: terminal.showProgress,
    ...(flags["pre-commit"] && (await (require("../hook") as typeof import("../hook")).optionsForPreCommit(paths))),
  });
  terminal.clearProgress();

  const look = outputFile ? {} : { color: wantsColor(process.stdout), columns: process.stdout.columns };
  await deliver(formatReport(format, report, look), outputFile, terminal);
  for (const notice of report.notices) terminal.tell(printable(notice));
  if (report.timing) terminal.tell(formatTiming(report.timing, process.env.TIMING).trimEnd());
  return judge(report, maxWarnings, terminal);
}

export async function printConfigCommand(file: string, flags: Flags, terminal: Terminal): Promise<void> {
  const config = await configOfFile(file, configOptionsOf(flags));
  await deliver(`${JSON.stringify(config, undefined, 2)}\n`, flags["output-file"], terminal);
}

function judge(report: Report, maxWarnings: number, terminal: Terminal): number {
  const { errors, warnings: shown } = totalsOf(report);
  const warnings = shown + (report.hiddenWarnings ?? 0);
  const hasTooMany = warnings > maxWarnings;
  if (hasTooMany) terminal.tell(`Too many warnings: ${warnings}, and --max-warnings allows ${maxWarnings}.`);
  for (const { path: file, reason, remedy } of report.unchecked) {
    terminal.tell(printable(`hunklint: ${file} was not checked: ${reason}. ${remedy}`));
  }
  if (report.unchecked.length > 0) return 2;
  return errors > 0 || hasTooMany || report.stopsCommit ? 1 : 0;
}

async function deliver(output: string | Uint8Array, file: string | undefined, terminal: Terminal): Promise<void> {
  try {
    if (file === undefined) return await terminal.print(output);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, output);
  } catch (cause) {
    throw new UserError(`Cannot write to ${file ?? "standard output"}: ${messageOf(cause)}`, {
      remedy: "Send the report to a file that you may write, on a disk with room.",
      cause,
    });
  }
}

function configOptionsOf(flags: Flags): PipelineOptions {
  return {
    config: flags.config,
    configLookup: !flags["no-config-lookup"],
    eslintrc: !flags["no-eslintrc"],
    rules: flags.rule,
    rulesDirs: flags.rulesdir,
  };
}

function formatOf({ format = "stylish" }: Flags): FormatName {
  const known = FORMAT_NAMES.find((name) => name === format);
  if (known) return known;
  throw new UserError(`There is no format "${format}".${didYouMean(format, FORMAT_NAMES)}`, {
    remedy: `Choose one of: ${FORMAT_NAMES.join(", ")}.`,
  });
}

async function stdinOf({ stdin, "stdin-filename": filename }: Flags): Promise<PipelineOptions["stdin"]> {
  if (!stdin && filename !== undefined) {
    throw new UserError("--stdin-filename names the text that --stdin reads.", { remedy: "Add --stdin." });
  }
  return stdin ? { bytes: Buffer.concat(await process.stdin.toArray()), filename } : undefined;
}
