// Lints a sample of one project's files with hunklint and with ESLint.
import path from "node:path";
import type { Survey } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import { lintChange, withProjectsOf, type PipelineOptions } from "../pipeline";
import { compareFindings, type Disagreement } from "./compare";
import { runEslint } from "./run-eslint";
import { sampleOf } from "./sample";

export interface FoundProject {
  root: string;
  folder: string;
  /** Absolute paths. */
  configFiles: string[];
  /** Paths from the root, whether or not a config covers them. */
  files: string[];
}

export type SampleVerdict =
  | { kind: "compared"; files: number; findings: number; errors: number; disagreements: Disagreement[] }
  | { kind: "no-eslint" | "no-config" | "no-files" }
  | { kind: "failed"; linter: "hunklint" | "ESLint" | "both"; message: string; remedy?: string };

export interface Examination {
  project: FoundProject;
  /** Absent if the config does not load. */
  survey?: Survey;
  verdict: SampleVerdict;
}

export interface SampleRequest {
  size: number;
  /** Paths from the root that are in the sample whatever its size. */
  named: ReadonlySet<string>;
}

function failure(linter: "hunklint" | "ESLint" | "both", thrown: unknown): SampleVerdict {
  return {
    kind: "failed",
    linter,
    message: messageOf(thrown),
    remedy: thrown instanceof UserError ? thrown.remedy : undefined,
  };
}

async function compareSample(project: FoundProject, survey: Survey, request: SampleRequest, options: PipelineOptions) {
  const { root, folder, configFiles } = project;
  const { eslint, groups } = survey;
  if (groups.length === 0) return { kind: "no-files" } as const;
  if (configFiles.length === 0) return { kind: "no-config" } as const;
  if (!eslint) return { kind: "no-eslint" } as const;

  const named = groups.flat().filter((name) => request.named.has(name));
  const files = [...new Set([...named, ...sampleOf(root, groups, request.size)])].sort();
  const isEslintrc = !configFiles.some((file) => /\.config\.\w+$/.test(file));
  const config = options.config === undefined ? undefined : configFiles[0];
  const [ours, theirs] = await Promise.allSettled([
    lintChange({ ...options, scope: "all", fixWork: "none", paths: files.map((name) => path.join(root, name)) }),
    runEslint({ eslint, root, folder, files, isEslintrc, config, env: options.env ?? process.env }),
  ]);
  if (ours.status === "rejected") return failure(theirs.status === "rejected" ? "both" : "hunklint", ours.reason);
  if (theirs.status === "rejected") return failure("ESLint", theirs.reason);

  const [unchecked] = ours.value.unchecked;
  if (unchecked)
    return failure("hunklint", new UserError(`${unchecked.path} was not checked: ${unchecked.reason}.`, unchecked));
  const all = [...theirs.value.values()].flat();
  return {
    kind: "compared",
    files: files.length,
    findings: all.length,
    errors: all.filter(({ severity }) => severity === 2).length,
    disagreements: compareFindings(
      files,
      theirs.value,
      new Map(ours.value.files.map((file) => [file.path, file.findings])),
    ),
  } as const;
}

export async function examineProject(
  project: FoundProject,
  request: SampleRequest,
  options: PipelineOptions,
): Promise<Examination> {
  try {
    const survey = await withProjectsOf(options, (projects) =>
      projects.ask(project.folder, { kind: "survey", paths: project.files }),
    );
    return { project, survey, verdict: await compareSample(project, survey, request, options) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { project, verdict: failure("both", error) };
  }
}
