import type { AffectedFile, ChangedInput, CostlyRule, FileChange } from "../../../protocol/messages";
import { oldFindingCountsOf, type FileReport, type OldFindingCounts, type Report } from "../../../protocol/report";
import { fromRoot } from "../../../shared/projects";
import { decodeSource } from "../../../shared/text";
import { compareUntouched, type Judge, type UntouchedComparison } from "../introduced";
import type { Run } from "../lint-changed-files";
import { needsHost } from "../needs-host";
import type { Project } from "../projects";
import type { RunJobs } from "../types";
import { withCauses } from "./blame";
import { describeCostlyRules } from "./costly-rules";
import { reachedProjects } from "./reached-projects";
import { readUntouched } from "./read-untouched";
import { readRepositoryFiles, type RepositoryFiles } from "./repository-files";

/** Finds what a change causes in the files that it did not touch. Each project does all its steps in one visit. */
export class AffectedCheck {
  readonly #changes: Map<string, FileChange>;
  readonly #comparisons: UntouchedComparison[] = [];
  readonly #costlyRules: CostlyRule[] = [];
  readonly #unread: Pick<Report, "unchecked" | "notices"> = { unchecked: [], notices: [] };

  private constructor(
    private readonly run: Run,
    private readonly judge: Judge,
    private readonly repository: RepositoryFiles,
    /** The projects that are still to be checked, each with its files. */
    private readonly pending: Map<Project, string[]>,
  ) {
    this.#changes = new Map(repository.changes.map((each) => [each.path, each]));
  }

  /** Call it before any host starts. */
  static async start(run: Run, judge: Judge): Promise<AffectedCheck> {
    const { change, projects } = run;
    const repository = await readRepositoryFiles(change);
    const reached = [...(await reachedProjects(change, projects, repository))];
    const hosted = reached.map(
      ([project, files]) => [project, files.filter((file) => needsHost(projects, file, false))] as const,
    );
    const pending = new Map(hosted.filter(([, files]) => files.length > 0));
    // Whether this process can be the host depends on how many projects the run will meet.
    projects.group([...pending.values()].map(([file]) => file));
    projects.options.log(`the change can reach ${pending.size} of the projects`);
    return new AffectedCheck(run, judge, repository, pending);
  }

  /** Call it while the project's host is open. */
  readonly checkProject = async (project: Project): Promise<void> => {
    const candidates = this.pending.get(project);
    if (!candidates) return;
    this.pending.delete(project);
    const { change, projects, runner, settings, shard } = this.run;
    const { files, realPaths, inSubmodules, changes } = this.repository;
    const skipsWarnings = settings.warnings === "skip";
    const question = { files, realPaths, changes, candidates, skipsWarnings };
    const answer = await projects.ask(project, { kind: "find-affected", question }, "new");
    this.#costlyRules.push(...answer.costlyRules);

    // A file behind a link is no entry of the change, so nothing else lints it.
    const isUntouched = (path: string) => !this.#changes.has(path) || realPaths.has(path) || inSubmodules.has(path);
    const own = new Set(candidates.filter((path, turn) => isUntouched(path) && turn % shard.count === shard.index - 1));
    const affected = answer.files.filter(({ path }) => own.has(path));
    projects.options.log(`${changes.length} changed files can affect ${affected.length} others`);
    const untouched = await readUntouched(affected, change, this.repository, this.#unread);
    const runHere: RunJobs = (jobs, side) => runner.runIn(project, jobs, side, { isAlone: false });

    this.judge.oldSide.learn(answer.files);
    let comparisons = await compareUntouched(untouched, this.judge, runHere);
    const late = comparisons.some(hasExcusedFindings) && (await this.#findLateInput(project, answer.files));
    if (late) {
      this.judge.oldSide.learn(answer.files.map((file) => ({ ...file, inputs: [late] })));
      comparisons = await compareUntouched(untouched, this.judge, runHere);
    }
    this.#comparisons.push(...comparisons);
  };

  /** A rule may load a changed file as a module only once it has work to do. The old side then saw the new version. */
  async #findLateInput(project: Project, affected: readonly AffectedFile[]): Promise<ChangedInput | undefined> {
    const { change, projects } = this.run;
    if (affected.some(({ inputs }) => inputs?.some(({ kind, ruleIds }) => kind === "config" && !ruleIds)))
      return undefined;
    const { configInputs } = await projects.ask(project, { kind: "select", paths: [], wantsInputs: true });
    // The search for eslintrc configs reads package.json, whose fields the host has judged.
    const path = configInputs
      .map((file) => fromRoot(change.root, file))
      .find((file) => this.#changes.has(file) && !/(^|\/)package\.json$/.test(file));
    return path === undefined ? undefined : { kind: "config", path, reason: `${path} changed` };
  }

  /** The other tools have one pass for all projects. Call it before the changed files are compared with their old side. */
  async checkWithTools(): Promise<void> {
    const { change, runner, shard } = this.run;
    const { files, changes } = this.repository;
    if (!runner.tools || changes.length === 0) return;
    await this.judge.oldSide.prepare();
    const affected = await runner.tools.findAffected(files, changes);
    this.judge.oldSide.learn(affected, { ofTools: true });
    const isOwn = (path: string, turn: number) => !this.#changes.has(path) && turn % shard.count === shard.index - 1;
    const own = new Set(files.filter((path, turn) => isOwn(path, turn) && change.isSelected(path)));
    const untouched = await readUntouched(
      affected.filter(({ path }) => own.has(path)),
      change,
      this.repository,
      this.#unread,
    );
    this.#comparisons.push(...(await compareUntouched(untouched, this.judge, runner.run)));
  }

  /** Checks the projects that have no changed file, and adds all that was found to the report. */
  async finish(report: Report): Promise<void> {
    await this.run.projects.visit([...this.pending.keys()], this.checkProject);
    report.unchecked.push(...this.#unread.unchecked);
    report.notices.push(...this.#unread.notices);
    this.#comparisons.sort((one, other) =>
      one.file.path < other.file.path ? -1 : Number(one.file.path > other.file.path),
    );
    for (const comparison of this.#comparisons) this.#addFile(report, comparison);
    report.notices.push(...describeCostlyRules(this.#costlyRules));
  }

  #addFile(report: Report, { file, result, newFindings, tally, oldSideFailed }: UntouchedComparison): void {
    const { path, bytes } = file;
    if (result.kind === "refused") report.unchecked.push({ path, reason: result.reason, remedy: result.remedy });
    if (result.kind === "skipped") report.notices.push(`${path} was not checked: ${result.reason}.`);
    if (result.kind !== "checked") return;
    if (oldSideFailed) report.notices.push(`The old side of ${path} cannot be linted, so its findings count as new.`);
    const { text } = decodeSource(bytes);
    const shown = newFindings.filter(({ severity }) => severity === 2 || this.run.settings.warnings === "report");
    const findings = withCauses(shown, text, file.causes, this.#changes);
    const hidden = newFindings.length - shown.length;
    if (hidden > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hidden;
    // A file comes twice, one after the other, if both ESLint's rules and a tool can be affected in it.
    const first: OldFindingCounts & Pick<FileReport, "findings"> =
      report.files.at(-1)?.path === path ? report.files.pop()! : { findings: [] };
    const all = [...first.findings, ...findings].sort(
      (one, other) => one.line - other.line || one.column - other.column,
    );
    report.files.push({ path, bytes, text, untouched: true, findings: all, suppressed: [], ...sumOf(first, tally) });
    for (const { ruleId } of findings) if (ruleId && result.rules[ruleId]) report.rules[ruleId] = result.rules[ruleId];
  }
}

const hasExcusedFindings = ({ tally }: UntouchedComparison) => Boolean(tally.oldFindingCount);

/** The two are of different rules. */
function sumOf(one: OldFindingCounts, other: OldFindingCounts): OldFindingCounts {
  return oldFindingCountsOf({
    oldFindingCount: (one.oldFindingCount ?? 0) + (other.oldFindingCount ?? 0),
    oldFindingsByRule: (one.oldFindingsByRule ?? other.oldFindingsByRule) && {
      ...one.oldFindingsByRule,
      ...other.oldFindingsByRule,
    },
    repairedCount: (one.repairedCount ?? 0) + (other.repairedCount ?? 0) || undefined,
  });
}
