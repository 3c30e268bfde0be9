import type {
  AffectedFile,
  CopyJob,
  FileChange,
  FileText,
  HostResult,
  Job,
  JobResult,
  RuleId,
  ToolCoverage,
  ToolHost,
  ToolSetup,
} from "../../protocol/messages";
import type { Finding } from "../../protocol/report";
import { UserError } from "../../shared/errors";
import { decodeSource } from "../../shared/text";
import type { Verdict } from "./adapter";
import { ADAPTERS } from "./adapters";
import { findAffected } from "./affected";
import type { Hosts } from "./jobs/add-fixes";
import { checkCopy } from "./jobs/copy-job";
import { lintJob, withToolFindings } from "./jobs/lint-job";
import { ToolFile } from "./jobs/tool-file";
import { batched } from "./running/batches";
import { Processes } from "./running/processes";
import { ToolSource, type Side } from "./source";

const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro|s?css|jsonc?|graphql|html|md|ya?ml)$/;
const NOT_COVERED: JobResult = { kind: "skipped", reason: "no config covers it" };

export const startTools = (setup: ToolSetup): ToolHost => new Tools(setup);

/** Answers jobs with the tools, on top of what the hosts of ESLint's rules make of them. */
class Tools implements ToolHost {
  readonly notices = new Set<string>();
  readonly #processes: Processes;
  readonly #sources: ToolSource[];
  readonly #hosts: Hosts;

  constructor(private readonly setup: ToolSetup) {
    this.#processes = new Processes(setup.env);
    const context = { ...setup, processes: this.#processes, notices: this.notices };
    this.#sources = setup.settings.tools.map((name) => new ToolSource(ADAPTERS[name], context));
    // A host answers one request at a time.
    let last: Promise<unknown> = Promise.resolve();
    const runInHosts = batched((items: { path: string; job: Job }[]) => {
      const results = last.then(() =>
        setup.runInHosts(
          items.map(({ job }) => job),
          "new",
        ),
      );
      last = results.catch(() => {});
      return results;
    });
    this.#hosts = { run: (job) => runInHosts({ path: job.file.path, job }), usesPrettier: setup.usesPrettier };
  }

  async select(paths: readonly string[], { isWhole }: { isWhole: boolean }): Promise<ToolCoverage> {
    const coverage: ToolCoverage = { linted: [], formatted: [] };
    const selections = await Promise.all(this.#sources.map((source) => source.select(paths, { isWhole })));
    this.#sources.forEach((source, at) => {
      // Of a file that the side lacks, such as a deleted one, only the name can tell.
      const covers = (name: string) => selections[at].has(name) || (SOURCE.test(name) && source.mayCover(name));
      const list = source.isLinter ? "linted" : "formatted";
      coverage[list] = coverage[list].concat(paths.filter(covers));
    });
    return coverage;
  }

  async run(jobs: readonly Job[], side: Side, hosted?: readonly HostResult[]): Promise<JobResult[]> {
    const [results, files] = await Promise.all([
      hosted ?? this.#runInHosts(jobs, side),
      Promise.all(jobs.map((job) => this.#open(job, side))),
    ]);
    return Promise.all(jobs.map((job, at) => this.#answer(job, side, files[at], results[at])));
  }

  async findAffected(files: readonly string[], changes: readonly FileChange[]): Promise<AffectedFile[]> {
    const linters = this.#sources.filter((source) => source.isLinter);
    return findAffected(linters, files, changes);
  }

  close(): void {
    this.#processes.close();
  }

  #isOurs(ruleId: RuleId): boolean {
    return ruleId !== null && this.#sources.some((source) => source.hasRule(ruleId));
  }

  /** The hosts get the part of each job that is theirs, if there is any. */
  async #runInHosts(jobs: readonly Job[], side: Side): Promise<HostResult[]> {
    const isTheirs = ({ tool }: Finding) => !tool;
    const parts = jobs.map((job): Job | undefined => {
      if (job.kind === "lint") return job;
      if (job.kind === "fix-new-findings") {
        const linted = job.linted && { ...job.linted, findings: job.linted.findings.filter(isTheirs) };
        return { ...job, oldFindings: job.oldFindings.filter(isTheirs), linted };
      }
      if (job.kind === "check-working-file") {
        const groups = job.groups.filter((group) => !this.#hasOurFixes(group));
        return groups.length > 0 ? { ...job, groups } : undefined;
      }
      const ruleIds = job.ruleIds?.filter((id) => !this.#isOurs(id));
      return job.ruleIds?.length && ruleIds?.length === 0 ? undefined : { ...job, ruleIds };
    });
    const results = await this.setup.runInHosts(
      parts.filter((part) => part !== undefined),
      side,
    );
    let next = 0;
    return parts.map((part) => part && results[next++]);
  }

  #hasOurFixes({ ruleIds }: CopyJob["groups"][number]): boolean {
    return ruleIds.some((id) => this.#isOurs(id));
  }

  /** Asks the tools that a job needs for their verdicts on its text. */
  async #open(job: Job, side: Side): Promise<ToolFile> {
    const needs = (source: ToolSource) => {
      if (job.kind !== "lint-to-compare") return job.kind !== "check-working-file";
      return source.isLinter && (job.ruleIds?.some((id) => source.hasRule(id)) ?? true);
    };
    const sources = this.#sources.filter((source) => source.mayCover(job.file.path) && needs(source));
    const path = (job.kind === "lint-to-compare" && job.pathThen) || job.file.path;
    const text = decodeSource(job.file.bytes);
    const verdicts = await Promise.all(sources.map((source) => this.#check(source, { ...job.file, path }, text, side)));
    const covering = sources.flatMap((source, at) => (verdicts[at] ? [[source, verdicts[at]] as const] : []));
    return new ToolFile(path, text, new Map(covering));
  }

  /** A tool that fails on the old side must not block the change that removes the cause. */
  async #check(
    source: ToolSource,
    { path }: FileText,
    text: ToolFile["source"],
    side: Side,
  ): Promise<Verdict | undefined> {
    try {
      return await source.check({ path, text: text.text, hasBom: text.hasBom }, side);
    } catch (error) {
      if (side === "new" || !(error instanceof UserError)) throw error;
      this.setup.log(error.message);
      this.notices.add(
        `${source.adapter.title} fails on the old side, so its findings count as new. --debug says why.`,
      );
      return undefined;
    }
  }

  async #answer(job: Job, side: Side, file: ToolFile, result: HostResult): Promise<JobResult> {
    const { settings } = this.setup;
    if (job.kind === "check-working-file") return this.#checkCopy(job, result);
    if (result?.kind === "refused" || file.tools.length === 0) return result ?? NOT_COVERED;
    for (const [{ adapter }, { failure }] of side === "new" ? file.verdicts : []) {
      if (!failure) continue;
      const remedy = `Save it as UTF-8, or have ${adapter.title} ignore it.`;
      return { kind: "refused", reason: `${adapter.title} cannot read it (${failure})`, remedy };
    }
    const hosted = result?.kind === "checked" ? result : undefined;
    if (job.kind === "lint-to-compare")
      return withToolFindings(hosted, file, await file.lint(file.source.text, file.tools));
    return lintJob({ job, settings, file, hosted, hosts: this.#hosts });
  }

  async #checkCopy(job: CopyJob, hosted: HostResult): Promise<JobResult> {
    const groups = job.groups.filter((group) => this.#hasOurFixes(group));
    const ours = groups.length > 0 ? await checkCopy({ ...job, groups }, this.setup.settings, this.#sources) : [];
    const theirs = hosted?.kind === "fitting" ? [...hosted.fitting] : [];
    return {
      kind: "fitting",
      fitting: job.groups.map((group) => (groups.includes(group) ? ours : theirs).shift() ?? false),
    };
  }
}
