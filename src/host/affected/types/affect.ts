// Type-aware rules: a file is affected only if it can see a declaration whose meaning changed.
import type ts from "typescript";
import type { Cause, FileChange } from "../../../protocol/messages";
import { fileIn, folderOf, isUnder, nearestFolder, once, SCRIPT, SOURCE } from "../../../shared/import-scan";
import { fromRoot } from "../../../shared/projects";
import { groupBy } from "../../../shared/text";
import { changedInput, type CoveredFile } from "../covered-file";
import { EVERY_RULE, readingAnyOf } from "../file-rules";
import { MAX_CAUSES } from "../graph/import-graph";
import type { AffectedSearch } from "../search";
import { builtNames, findBuildOutput } from "./build-output";
import type { ChangedNames } from "./changed-names";
import { changesImports, mayChangeTypes } from "./compare";
import { compilerOf, compilerPath, loadedCompilers, programOf } from "./compiler";
import { createOldProgram } from "./old-program";
import { compareSides } from "./program-changes";
import { ProgramSide } from "./program-side";

const READS_TYPES = readingAnyOf("types", "imports", "anything");
/** The others run at any change. */
const WAITS_FOR_TYPES = readingAnyOf("types", "imports");

/** Files that are likely to share a program. */
interface ProgramGroup {
  /** That of their nearest tsconfig.json. */
  folder: string;
  candidates: CoveredFile[];
}

export async function affectThroughTypes(project: AffectedSearch): Promise<void> {
  const typed = project.candidates.filter((candidate) => candidate.isTyped);
  if (typed.length === 0) return;
  const [ts] = loadedCompilers();
  const changes = project.changes.filter(({ path }) => SOURCE.test(path) || path.endsWith(".json"));
  const outlined = changes.filter((change) => !ts || attempt(() => mayChangeTypes(ts, change)) !== false);
  if (outlined.length === 0) return;

  const movesFiles = outlined.some(
    (change) => change.status !== "modified" || !ts || attempt(() => changesImports(ts, change)) !== false,
  );
  const search = new Search(project, changes, outlined, movesFiles);
  for (const group of groupByProgram(typed, project)) {
    // Even with no rule that reads types, a file stops parsing when it drops out of its program.
    const matters = movesFiles || group.candidates.some((file) => file.hasRule(READS_TYPES));
    if (matters && (await search.mayReach(group))) await search.affect(group);
  }
}

/** The compiler can throw on broken code, and an old or new release can lack what we use. Then we lint more. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function usesProjectService({ config }: CoveredFile): boolean {
  const { projectService, EXPERIMENTAL_useProjectService } = config.languageOptions.parserOptions!;
  return Boolean(projectService || EXPERIMENTAL_useProjectService);
}

function groupByProgram(candidates: CoveredFile[], { files }: AffectedSearch): ProgramGroup[] {
  const tsconfigFolderOf = ({ path }: CoveredFile) =>
    nearestFolder(path, (folder) => files.has(`${folder}/tsconfig.json`));
  const groups = groupBy(candidates, (candidate) => {
    const { project, tsconfigRootDir } = candidate.config.languageOptions.parserOptions!;
    return JSON.stringify([tsconfigFolderOf(candidate), usesProjectService(candidate), project, tsconfigRootDir]);
  });
  return [...groups.values()].map((members) => ({ folder: tsconfigFolderOf(members[0]), candidates: members }));
}

/** What may have changed in one program. */
interface ProgramEffects {
  /** Absent if every rule that reads types is to run anyway. */
  names?: ChangedNames;
  /** What comes from another package's build output. */
  built?: ChangedNames;
}

class Search {
  readonly #outcomes = new Map<unknown, ProgramEffects | undefined>();

  constructor(
    private readonly project: AffectedSearch,
    /** The changes to files that a program can hold. */
    private readonly changes: FileChange[],
    /** Those of them that are not known to leave all types as they were. */
    private readonly suspects: FileChange[],
    /** Whether files may have joined or left a program. */
    private readonly movesFiles: boolean,
  ) {}

  readonly #importers = once(async () => (await this.project.graph()).importersOf(this.suspects));

  /** Whether a changed file, or one that imports it, may declare something that needs no import. */
  readonly #mayChangeGlobals = once(async () => {
    const { view, files, textOf } = this.project;
    const mayDeclareGlobals = (text: string) =>
      /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|\bJSX\b(?!\.)/.test(text) ||
      !/^(import|export)\s/m.test(text);
    const isSuspect = ({ status, before, after }: FileChange) =>
      (status !== "added" && mayDeclareGlobals(before ?? "")) ||
      (status !== "deleted" && mayDeclareGlobals(after ?? ""));
    if (this.suspects.some((change) => !change.path.endsWith(".json") && isSuspect(change))) return true;
    const importers = [...(await this.#importers()).keys()].filter((file) => files.has(file));
    return view.withoutKeeping(async () => importers.some((file) => mayDeclareGlobals(textOf(file))));
  });

  /** Building a program is the main cost, so it is spared where no import leads to the change. */
  async mayReach({ folder, candidates }: ProgramGroup): Promise<boolean> {
    if (this.suspects.some(({ path }) => isUnder(path, folder))) return true;
    const importers = await this.#importers();
    const isReached = (file: string) => isUnder(file, folder) && importers.has(file);
    return (
      candidates.some(({ path }) => isReached(path)) ||
      [...importers.keys()].some(isReached) ||
      (this.movesFiles && this.#mayIncludeOtherFolders({ folder, candidates })) ||
      this.#mayChangeGlobals()
    );
  }

  /** Such a program can hold a changed file that none of the group imports, and get globals from what that imports. */
  #mayIncludeOtherFolders({ folder, candidates: [first] }: ProgramGroup): boolean {
    const usesNearest = usesProjectService(first) || first.config.languageOptions.parserOptions!.project === true;
    const tsconfig = this.project.textOf(fileIn(folder, "tsconfig.json"));
    return !usesNearest || /"(include|files)"\s*:\s*\[[^\]]*"\.\./.test(tsconfig);
  }

  async affect(group: ProgramGroup): Promise<void> {
    const { root } = this.project;
    const pending = new Set(group.candidates);
    const wantsOldSide = group.candidates.some((file) => !file.runsAll(WAITS_FOR_TYPES));
    for (const first of pending) {
      const program = await programOf(first, this.project);
      if (program === "unreadable") {
        const causes = this.suspects.slice(0, MAX_CAUSES).map(({ path }): Cause => ({ path, through: [] }));
        for (const file of pending) file.affect(this.movesFiles ? EVERY_RULE : READS_TYPES, causes);
        return;
      }
      const outcome = program && (await this.#outcomeOf(program, first, wantsOldSide));
      // The project service turns to a tsconfig further up only for a file that the nearest one leaves out.
      const tsconfig = program?.getCompilerOptions().configFilePath as string | undefined;
      const isShared = tsconfig && (!usesProjectService(first) || folderOf(fromRoot(root, tsconfig)) === group.folder);
      const rootNames = new Set(isShared ? program!.getRootFileNames() : []);
      const others = isShared ? [...pending].filter(({ path }) => rootNames.has(compilerPath(root, path))) : [];
      for (const candidate of new Set([first, ...others])) {
        pending.delete(candidate);
        await this.#affectFile(candidate, program?.getSourceFile(compilerPath(root, candidate.path)), outcome);
      }
    }
  }

  async #affectFile(candidate: CoveredFile, file: ts.SourceFile | undefined, outcome: ProgramEffects | undefined) {
    const asCauses = (paths: Iterable<string>) => [...paths].map((path): Cause => ({ path, through: [] }));
    const isUnknown = !file || !outcome;
    // The program does not show what a Vue or Svelte file imports.
    if (isUnknown || !SCRIPT.test(candidate.path)) {
      candidate.affect(READS_TYPES, (await this.#importers()).get(candidate.path) ?? []);
    }
    // A file that only an import brought into the program no longer parses once that import is gone.
    if (isUnknown) return candidate.affect(file ? READS_TYPES : EVERY_RULE, asCauses([this.suspects[0].path]));

    const causesIn = (names?: ChangedNames) =>
      names ? [...names.causesIn(file), ...asCauses(names.globalCauses)] : [];
    candidate.affect(READS_TYPES, causesIn(outcome.names));
    const built = causesIn(outcome.built);
    if (built.length > 0) candidate.affect(READS_TYPES, built, changedInput("build-output", built[0].path));
  }

  async #outcomeOf(program: ts.Program, candidate: CoveredFile, wantsOldSide: boolean) {
    const { configFilePath } = program.getCompilerOptions();
    const key = configFilePath ? `${wantsOldSide} ${configFilePath}` : program;
    if (!this.#outcomes.has(key)) {
      const output = await findBuildOutput(program, this.suspects, this.project);
      const compare = async () =>
        attempt(() => {
          const after = new ProgramSide(compilerOf(program)!, program);
          return {
            names: wantsOldSide ? this.#compare(after, candidate) : undefined,
            built: builtNames(after, output),
          };
        });
      this.#outcomes.set(key, await this.project.view.withoutKeeping(compare));
    }
    return this.#outcomes.get(key);
  }

  #compare(after: ProgramSide, candidate: CoveredFile): ChangedNames {
    const { ts, program } = after;
    const changes = new Map(this.changes.map((change) => [compilerPath(this.project.root, change.path), change]));
    const { EXPERIMENTAL_useSourceOfProjectReferenceRedirect } = candidate.config.languageOptions.parserOptions!;
    const readsSources = usesProjectService(candidate) || Boolean(EXPERIMENTAL_useSourceOfProjectReferenceRedirect);
    const before = new ProgramSide(ts, createOldProgram(ts, program, changes, readsSources));
    const names = compareSides(before, after, changes);
    names.follow();
    return names;
  }
}
