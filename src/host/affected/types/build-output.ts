// Another package's declarations may be built from its sources and ignored by git. Only the latest build is on disk.
import type ts from "typescript";
import type { FileChange } from "../../../protocol/messages";
import { isInstalled, nearestFolder } from "../../../shared/import-scan";
import { fromRoot } from "../../../shared/projects";
import type { AffectedSearch } from "../search";
import { ChangedNames } from "./changed-names";
import { exported, GLOBALS, WHOLE_MODULE } from "./declarations";
import type { ProgramSide } from "./program-side";

/** The files of a program that may have been built from changed sources, each with such a source. */
export async function findBuildOutput(
  program: ts.Program,
  changes: readonly FileChange[],
  { root, files, graph }: AffectedSearch,
): Promise<Map<ts.SourceFile, string>> {
  const hasManifest = (folder: string) => files.has(`${folder}/package.json`) || files.has(`${folder}/tsconfig.json`);
  const packageOf = (file: string) => nearestFolder(file, hasManifest);
  const { configFilePath = root } = program.getCompilerOptions();
  const ownPackage = packageOf(fromRoot(root, configFilePath as string));
  const isOfReference = (program.getProjectReferences() ?? []).length > 0;
  const built = program.getSourceFiles().flatMap((file) => {
    const path = fromRoot(root, file.fileName);
    const isIgnored = !files.has(path) && !isInstalled(path);
    if (!isIgnored || !file.isDeclarationFile) return [];
    if (packageOf(path) !== ownPackage && packageOf(path) !== "") return { file, folder: packageOf(path) };
    // References can build into one folder at the top, which does not tell whose output a file is.
    return isOfReference && packageOf(path) !== ownPackage ? { file, folder: undefined } : [];
  });
  if (built.length === 0) return new Map();

  const causes = new Map<string | undefined, string>(changes.map(({ path }) => [packageOf(path), path]));
  for (const [file, [cause]] of (await graph()).importersOf(changes)) {
    if (!causes.has(packageOf(file))) causes.set(packageOf(file), cause.path);
  }
  causes.set(undefined, changes.find(({ path }) => packageOf(path) !== ownPackage)?.path as string);
  return new Map(
    built.flatMap(({ file, folder }) => (causes.get(folder) ? [[file, causes.get(folder)!] as const] : [])),
  );
}

/** The names that come from such files. */
export function builtNames(side: ProgramSide, output: Map<ts.SourceFile, string>): ChangedNames | undefined {
  if (output.size === 0) return undefined;
  const built = new ChangedNames(side);
  for (const [file, cause] of output) {
    built.add(file, exported(WHOLE_MODULE), cause);
    const hasGlobals = side.declarationsOf(file).declarations.some((each) => each.names.includes(GLOBALS));
    if (hasGlobals) built.add(file, GLOBALS, cause);
  }
  built.follow();
  return built;
}
