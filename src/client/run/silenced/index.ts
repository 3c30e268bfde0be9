// `--report-silenced`: warns of each finding that a new or widened comment silences.
import type { Checked, CompareJob, JobResult } from "../../../protocol/messages";
import { decodeSource } from "../../../shared/text";
import { findPartners } from "../introduced/old-findings";
import type { ChangedFilesLinted, Run } from "../lint-changed-files";
import { MAX_FILE_BYTES } from "../select-files";
import type { SideName } from "../types";
import { Directives } from "./directives";
import { OldComments } from "./old-comments";
import { withWarnings, type SilencedFinding } from "./warnings";

const directivesOf = (bytes: Uint8Array | undefined) => new Directives(bytes ? decodeSource(bytes).text : "");

/** The results of the changed files, by path, with those warnings added. */
export async function withSilenced(run: Run, { own, results }: ChangedFilesLinted): Promise<Map<string, JobResult>> {
  const { change, settings } = run;
  const jobs = own.flatMap(({ path, isLinted, forJobs }): CompareJob | [] => {
    const result = results.get(path);
    const isCommented =
      isLinted && result?.kind === "checked" && result.parses && directivesOf(forJobs!.bytes).all.length > 0;
    return isCommented
      ? { kind: "lint-to-compare", file: { path, bytes: forJobs!.bytes, lintsAsCrlf: forJobs!.lintsAsCrlf } }
      : [];
  });
  if (jobs.length === 0 || settings.warnings === "skip") return results;
  const linted = new Map<string, Checked>();
  for (const [at, result] of (await lintForSilenced(run, jobs, "new")).entries()) {
    if (result.kind === "checked") linted.set(jobs[at].file.path, result);
  }

  // A comment can have come with its code from any changed file, also a deleted one or one of another shard.
  const extensions = new Set(jobs.map(({ file }) => extensionOf(file.path)));
  const entries = change.entries.filter(
    ({ path }) => extensions.has(extensionOf(path)) || /\.[cm]?[jt]sx?$/.test(path),
  );
  const files = await change.read(entries, { oldSide: true, maxBytes: MAX_FILE_BYTES });
  const suspects = files.flatMap((file) => {
    const { findings = [], rules = {} } = linted.get(file.path) ?? {};
    if (findings.length === 0) return [];
    const after = directivesOf(file.bytes);
    const parents = [file.oldBytes, ...(file.otherParentsBytes ?? [])].map(
      (bytes) => new OldComments(directivesOf(bytes), after),
    );
    const unexplained = findings.filter((finding) => !parents.some((comments) => comments.silence(finding)));
    return unexplained.length > 0
      ? { ...file, text: after.text, findings: unexplained as SilencedFinding[], rules }
      : [];
  });
  if (suspects.length === 0) return results;

  const sources = files.filter(({ path, oldBytes }) => linted.has(path) || directivesOf(oldBytes).all.length > 0);
  const newTexts = new Map(sources.map(({ path, bytes }) => [path, bytes]));
  const unexplained = new Map(suspects.map(({ path, findings }) => [path, findings]));
  // A finding that is still silenced where it was has not moved, so its copy gets no partner.
  const lintForMoved = async (some: CompareJob[], side: SideName) =>
    (await lintForSilenced(run, some, side)).map((result, at) => {
      if (result.kind !== "checked" || side === "new") return result;
      const { path, bytes } = some[at].file;
      const staying = new OldComments(directivesOf(newTexts.get(path)), directivesOf(bytes));
      return {
        ...result,
        findings: result.findings.filter((each) => !(staying.hasLine(each) && staying.silence(each))),
      };
    });
  const { partners } = await findPartners(
    sources.map((file) => ({ file, findings: linted.has(file.path) ? (unexplained.get(file.path) ?? []) : undefined })),
    lintForMoved,
  );
  const updated = new Map(results);
  for (const file of suspects) {
    const findings = file.findings.filter((finding) => !partners.has(finding));
    updated.set(file.path, withWarnings(results.get(file.path) as Checked, { ...file, findings }, settings));
  }
  return updated;
}

const extensionOf = (file: string) => file.slice(file.lastIndexOf("."));

/** Results whose findings are the silenced ones. */
async function lintForSilenced({ runner }: Run, jobs: CompareJob[], side: SideName): Promise<JobResult[]> {
  const directives = jobs.map(({ file }) => directivesOf(file.bytes));
  const withRulesOn = jobs.map((job, at) => ({
    ...job,
    file: { ...job.file, bytes: Buffer.from(directives[at].withRulesOn()) },
  }));
  return (await runner.runInHosts(withRulesOn, side)).map((result, at) => {
    if (result.kind !== "checked") return result;
    const disabled = result.suppressed.map(({ suppressions, ...finding }): SilencedFinding => ({
      ...finding,
      reason: suppressions.findLast(({ justification }) => justification)?.justification ?? "",
    }));
    const turnedOff = result.findings.flatMap((finding): SilencedFinding | [] => {
      const directive = directives[at].turningOff(finding.ruleId);
      return directive ? { ...finding, reason: directive.reason } : [];
    });
    return { ...result, findings: [...disabled, ...turnedOff] };
  });
}
