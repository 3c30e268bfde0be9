// Where a report goes, and in which formats: --format, --output-file and --report.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fixWorkFor, FORMAT_NAMES, formatReport, wantsColor, type FormatOptions } from "../../output/formats";
import type { FixWork } from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { loadEslintFormatter } from "./eslint-formatter";
import type { Flags } from "./flags";
import type { ReportFormatter } from "./report-formatter";
import { columnsOf, type Terminal } from "./terminal";

export interface Output extends ReportFormatter {
  /** As typed. Absent for standard output. */
  file?: string;
  options: FormatOptions;
}

/** Each kind of work gives all that those before it give. */
const FIX_WORK: FixWork[] = ["none", "screen", "apply", "plan"];

/** Taken at the start, because a project that is linted in this process moves it to its own folder. */
const runFolder = process.cwd();

/** The main output comes first. A formatter is loaded now, so that a bad one stops the run before it fixes anything. */
export async function outputsOf(flags: Flags): Promise<Output[]> {
  const targets = [
    { name: flags.format ?? "stylish", file: flags["output-file"] },
    ...(flags.report ?? []).map(toTarget),
  ];
  refuseSharedFile(targets.flatMap(({ file }) => file ?? []));
  const outputs: Output[] = [];
  for (const [index, { name, file }] of targets.entries()) {
    const forcedColor = index === 0 ? flags.color : undefined;
    const options =
      file === undefined
        ? {
            color: forcedColor ?? (!flags["no-color"] && wantsColor(process.stdout)),
            columns: columnsOf(process.stdout),
          }
        : { color: forcedColor };
    outputs.push({ ...(await formatterOf(name, flags)), file, options });
  }
  return outputs;
}

export function fixWorkOf(outputs: readonly Output[]): FixWork {
  return FIX_WORK[Math.max(...outputs.map(({ fixWork }) => FIX_WORK.indexOf(fixWork)))];
}

function toTarget(typed: string): { name: string; file: string } {
  // The colon of a Windows drive does not end the format.
  const [, name, file] = /^((?:[A-Za-z]:[\\/])?[^:]+):(.+)$/s.exec(typed) ?? [];
  if (file) return { name, file };
  throw new UserError(`Cannot read --report "${typed}".`, { remedy: "Write FORMAT:FILE, as in sarif:lint.sarif." });
}

function refuseSharedFile(files: string[]): void {
  const resolved = files.map((file) => path.resolve(runFolder, file));
  const shared = files.find((_, index) => resolved.indexOf(resolved[index]) < index);
  if (shared) throw new UserError(`Two reports would go to ${shared}.`, { remedy: "Give each a file of its own." });
}

function formatterOf(name: string, flags: Flags): ReportFormatter | Promise<ReportFormatter> {
  const own = FORMAT_NAMES.find((known) => known === name);
  if (own) return { fixWork: fixWorkFor(own), format: (report, options) => formatReport(own, report, options) };
  return loadEslintFormatter(name, runFolder, flags);
}

export async function deliver(text: string | Uint8Array, file: string | undefined, terminal: Terminal): Promise<void> {
  try {
    if (file === undefined) return await terminal.print(text);
    const target = path.resolve(runFolder, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text);
  } catch (cause) {
    throw new UserError(`Cannot write to ${file ?? "standard output"}: ${messageOf(cause)}`, {
      remedy: "Send the report to a file that you may write, on a disk with room.",
      cause,
    });
  }
}
