import { configOfFile, lintChange } from "../../client/pipeline";
import { closingCount, formatTiming, oldCountsByRule } from "../../output/formats";
import { openFindings, totalsOf, type Report } from "../../protocol/report";
import { printable } from "../../shared/text";
import type { Flags } from "./flags";
import { configOptionsOf, lintOptionsOf, maxWarningsOf } from "./lint-options";
import { deliver, fixWorkOf, outputsOf } from "./outputs";
import type { Terminal } from "./terminal";

/** Lints, prints the report, and returns the exit code. */
export async function lintCommand(flags: Flags, paths: string[], terminal: Terminal): Promise<number> {
  const outputs = await outputsOf(flags);
  const options = await lintOptionsOf(flags, paths);
  terminal.startProgress();
  const report = await lintChange({ ...options, fixWork: fixWorkOf(outputs), onProgress: terminal.showProgress });
  terminal.clearProgress();

  for (const { format, options, file } of outputs) await deliver(await format(report, options), file, terminal);
  for (const notice of report.notices) terminal.tell(printable(notice));
  const isShownAsStylish = (flags.format ?? "stylish") === "stylish" && flags["output-file"] === undefined;
  if (!isShownAsStylish) for (const line of oldCountsByRule(report)) terminal.tell(printable(line));
  if (report.timing) terminal.tell(formatTiming(report.timing, process.env.TIMING).trimEnd());
  return judge(report, flags, terminal);
}

export async function printConfigCommand(file: string, flags: Flags, terminal: Terminal): Promise<void> {
  const config = await configOfFile(file, configOptionsOf(flags, [file]));
  await deliver(`${JSON.stringify(config, undefined, 2)}\n`, flags["output-file"], terminal);
}

/** Gives the exit code, and any reason for it that the printed report does not show. */
function judge(report: Report, flags: Flags, terminal: Terminal): number {
  const { "output-file": outputFile } = flags;
  const { errors, warnings: shown } = totalsOf(report);
  if (outputFile && errors + shown > 0) terminal.tell(`${closingCount(report)} The report is in ${outputFile}.`);
  const maxWarnings = maxWarningsOf(flags);
  const warnings = shown + (report.hiddenWarnings ?? 0);
  const hasTooMany = warnings > maxWarnings;
  if (hasTooMany) terminal.tell(`Too many warnings: ${warnings}, and --max-warnings allows ${maxWarnings}.`);
  for (const { path: file, reason, remedy } of report.unchecked) {
    terminal.tell(printable(`hunklint: ${file} was not checked: ${reason}. ${remedy}`));
  }
  if (report.unchecked.length > 0) return 2;
  if (flags["exit-on-fatal-error"] && report.files.flatMap(openFindings).some(({ fatal }) => fatal)) return 2;
  return errors > 0 || hasTooMany || report.stopsCommit ? 1 : 0;
}
