// A job's findings as a file that a later job posts. Every release must read every version of it.
import Ajv from "ajv";
import {
  oldFindingCountsOf,
  type FileReport,
  type Finding,
  type FixGroup,
  type OldFindingCounts,
  type Report,
} from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { decodeSource, type Hunk } from "../../shared/text";
import type { ActionResult } from "./job";
import { SAVED_REPORT_SCHEMA } from "./saved-report-schema";

const FORMAT = "hunklint-report";
const VERSION = 3;

interface SavedFile extends OldFindingCounts {
  path: string;
  /** Base64. Empty for a file with no findings. */
  content: string;
  hunks?: Hunk[];
  untouched?: true;
  findings: Finding[];
  fixes: FixGroup[];
  isSuppressionsFile?: true;
}

interface SavedReport extends Omit<ActionResult, "report">, Omit<Report, "root" | "cwd" | "files" | "timing"> {
  format: typeof FORMAT;
  version: typeof VERSION;
  files: SavedFile[];
}

/** A rule can report half a place, and give a suggestion any data. JSON holds neither. */
function saveFinding({ line, column, endLine, endColumn, suggestions, ...rest }: Finding): Finding {
  const whole = (position?: number) => (Number.isInteger(position) ? position : undefined);
  return {
    ...rest,
    line: whole(line) ?? 1,
    column: whole(column) ?? 1,
    endLine: whole(endLine),
    endColumn: whole(endColumn),
    suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix })),
  };
}

/** A clean file keeps its hunks, because a finding elsewhere may point at them as its cause. */
function saveFile(file: FileReport): SavedFile {
  const { path, bytes, hunks, untouched, isSuppressionsFile, findings, fix } = file;
  const isClean = findings.length === 0;
  const content = isClean ? "" : Buffer.from(bytes).toString("base64");
  const fixes = isClean ? [] : (fix?.groups ?? []);
  const counts = oldFindingCountsOf(file);
  return { path, content, hunks, untouched, isSuppressionsFile, findings: findings.map(saveFinding), fixes, ...counts };
}

export function serializeReport({ report, ...job }: ActionResult): string {
  const { scope, base, baseName, head, tools, unchecked, rules, notices } = report;
  const files = report.files.map(saveFile);
  const saved: SavedReport = {
    format: FORMAT,
    version: VERSION,
    ...job,
    scope,
    base,
    baseName,
    head,
    tools,
    files,
    unchecked,
    rules,
    notices,
  };
  return `${JSON.stringify(saved)}\n`;
}

/** Also drops every property that the schema does not name. */
function schemaFault(data: unknown): string | undefined {
  const ajv = new Ajv({ removeAdditional: true });
  return ajv.validate(SAVED_REPORT_SCHEMA, data) ? undefined : ajv.errorsText(ajv.errors, { dataVar: "report" });
}

/** What a schema cannot say: that edits lie in order inside the text, and that fixes name findings that exist. */
function isCoherent({ text, findings, fix }: FileReport): boolean {
  const groups = fix?.groups ?? [];
  const rises = (offsets: number[]) =>
    [...offsets, text.length].every((at, index, all) => at >= (all[index - 1] ?? at));
  const safeOffsets = groups.flatMap(({ edits }) => edits.flatMap(({ range }) => range));
  const repaired = groups.flatMap((group) => group.findings);
  return (
    rises([0, ...safeOffsets]) &&
    repaired.every((index) => index < findings.length) &&
    new Set(repaired).size === repaired.length
  );
}

function loadFile({ content, fixes, ...rest }: SavedFile): FileReport {
  const bytes = Buffer.from(content, "base64");
  const repaired = new Set(fixes.flatMap(({ findings }) => findings));
  const remaining = rest.findings.filter((_, index) => !repaired.has(index));
  return { ...rest, bytes, text: decodeSource(bytes).text, suppressed: [], fix: { groups: fixes, remaining } };
}

/** Reads a saved report as untrusted data: a fork's code may have written it. `root` stands in for its own. */
export function parseReport(json: string, { name, root }: { name: string; root: string }): ActionResult {
  const invalid = (fault: string) =>
    new UserError(`${name} is not a report that hunklint saved: ${fault}.`, {
      remedy: "Make `post-reports` match only the files that `report-file` wrote, and leave them as they are.",
    });

  let data: Partial<SavedReport> | null;
  try {
    data = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw invalid(messageOf(error));
  }
  if (data?.format !== FORMAT) throw invalid(`its "format" is not "${FORMAT}"`);
  if (typeof data.version === "number" && data.version > VERSION) {
    throw new UserError(`${name} has format version ${data.version}, and this release reads up to ${VERSION}.`, {
      remedy: "Use the same release of hunklint, or a later one, in the job that posts.",
    });
  }
  const fault = schemaFault(data);
  if (fault) throw invalid(fault);

  const {
    format,
    version,
    directory,
    config,
    shard,
    prettier,
    pullNumber,
    files: saved,
    ...rest
  } = data as SavedReport;
  if (shard && shard.index > shard.count) throw invalid(`there is no shard ${shard.index}/${shard.count}`);
  const files = saved.map(loadFile);
  const incoherent = files.find((file) => !isCoherent(file));
  if (incoherent) throw invalid(`the fixes of ${incoherent.path} do not fit its text`);
  return { directory, config, shard, prettier, pullNumber, report: { ...rest, root, cwd: root, files } };
}
