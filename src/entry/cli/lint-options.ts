// Reads the flags into what the pipeline takes.
import { optionsForPreCommit } from "../../client/hook";
import type { PipelineOptions } from "../../client/pipeline";
import { hostInThisProcess } from "../../host/server";
import { startTools } from "../../host/tools";
import { UserError } from "../../shared/errors";
import { configFlagsOf, listOf } from "./config-flags";
import type { Flags } from "./flags";
import { logWithTime } from "./terminal";

export function configOptionsOf(flags: Flags, paths: readonly string[]): PipelineOptions {
  return {
    config: flags.config,
    configLookup: !flags["no-config-lookup"],
    eslintrc: !flags["no-eslintrc"],
    rules: flags.rule,
    rulesDirs: flags.rulesdir,
    configFlags: configFlagsOf(flags, paths),
    // Wrapped, so that a run with a daemon never loads the host's code.
    hostInThisProcess: (setup, events) => hostInThisProcess(setup, events),
    startTools: (setup) => startTools(setup),
    debug: flags.debug ? logWithTime : undefined,
  };
}

export async function lintOptionsOf(flags: Flags, paths: string[]): Promise<PipelineOptions> {
  return {
    ...configOptionsOf(flags, paths),
    paths,
    base: flags.base,
    head: flags.head,
    staged: flags.staged,
    scope: flags.scope,
    shard: flags.shard,
    stdin: await stdinOf(flags),
    quiet: flags.quiet,
    countWarnings: maxWarningsOf(flags) < Infinity,
    fix: flags.fix,
    unsafeFixes: flags["unsafe-fixes"],
    prettier: flags.prettier,
    tools: listOf(flags.tools),
    ratchet: flags.ratchet,
    reportSilenced: flags["report-silenced"],
    passOnUnprunedSuppressions: flags["pass-on-unpruned-suppressions"],
    daemon: flags.daemon,
    stage: !flags["no-stage"],
    managerStages: flags.lefthook,
    allowUnmatched: flags["no-error-on-unmatched-pattern"],
    concurrency: flags.concurrency,
    timing: Boolean(process.env.TIMING),
    ...(flags["pre-commit"] && (await optionsForPreCommit(paths))),
  };
}

export function maxWarningsOf({ "max-warnings": limit = "-1" }: Flags): number {
  if (limit === "-1") return Infinity;
  if (/^\d+$/.test(limit)) return Number(limit);
  throw new UserError(`Cannot read --max-warnings "${limit}".`, { remedy: "Give a whole number, or -1 for no limit." });
}

async function stdinOf({ stdin, "stdin-filename": filename }: Flags): Promise<PipelineOptions["stdin"]> {
  if (!stdin && filename !== undefined) {
    throw new UserError("--stdin-filename names the text that --stdin reads.", { remedy: "Add --stdin." });
  }
  return stdin ? { bytes: Buffer.concat(await process.stdin.toArray()), filename } : undefined;
}
