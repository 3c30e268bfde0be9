import path from "node:path";
import type { AffectedQuestion } from "../../../protocol/messages";
import { isTsconfigName, once, remembering } from "../../../shared/import-scan";
import { fromRoot } from "../../../shared/projects";
import { decodeSource, groupBy } from "../../../shared/text";
import type { Change } from "../../git";
import { needsHost } from "../needs-host";
import type { Project, Projects } from "../projects";
import { PackageGraph } from "./package-graph";
import { bytesOnDisk, type RepositoryFiles } from "./repository-files";

/** By project, the files that `eslint .` would meet there, as far as the run's paths select them. */
function candidatesByProject(change: Change, projects: Projects, repository: RepositoryFiles) {
  const { finder } = projects;
  const folderOnDisk = (file: string) => path.dirname(path.join(change.root, file));
  // Only with an eslintrc config does ESLint go into a linked folder.
  const isMet = (file: string) =>
    !repository.realPaths.has(file) ||
    repository.symlinks.has(file) ||
    !path.basename(finder.configFileIn(folderOnDisk(file)) ?? "eslint.config.js").startsWith("eslint.config.");
  const selected = repository.files.filter(
    (file) => change.isSelected(file) && isMet(file) && needsHost(projects, file, false),
  );
  return groupBy(selected, (file) => finder.projectIn(folderOnDisk(file)));
}

/** The projects that the change can reach, each with its files. No other is loaded. */
export async function reachedProjects(
  change: Change,
  projects: Projects,
  repository: RepositoryFiles,
): Promise<Map<Project, AffectedQuestion["candidates"]>> {
  const { root } = change;
  const { changes } = repository;
  if (changes.length === 0) return new Map();
  const all = candidatesByProject(change, projects, repository);
  const differences = (await projects.differencesOn("new")) ?? new Map<string, Uint8Array | null>();
  // The aliases of a tsconfig are read from disk.
  if ([...differences.keys()].some((file) => isTsconfigName(fromRoot(root, file)))) return all;

  const textOf = remembering((file: string) => {
    const bytes = differences.get(path.join(root, file)) ?? bytesOnDisk(root, file);
    return bytes ? decodeSource(bytes).text : "";
  });
  const graph = once(() => new PackageGraph(root, repository, textOf));
  const changed = new Set(changes.map(({ path }) => path));
  const isReached = ([project, files]: [Project, string[]]) =>
    files.some((file) => changed.has(file)) || graph().reaches(changes, fromRoot(root, project), files);
  return new Map([...all].filter(isReached));
}
