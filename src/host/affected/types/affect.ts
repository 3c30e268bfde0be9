// Type-aware rules: a file is affected only if it can see a declaration whose meaning changed.
import type ts from "typescript";
import type { Cause, FileChange } from "../../../protocol/messages";
import { groupBy } from "../../../shared/text";
import { builtFrom } from "../built-from";
import { EVERY_RULE, readingAnyOf, type CoveredFile } from "../candidate";
import { folderOf, fromRoot, isUnder, nearestFolder, SCRIPT, SOURCE } from "../paths";
import type { AffectedSearch } from "../project";
import { remembering } from "../remembering";
import { readText } from "../sources";
import { findBuildOutput } from "./build-output";
import { ChangedNames } from "./changed-names";
import { mayChangeTypes } from "./compare";
import { compilerOf, compilerPath, loadedCompilers, programOf } from "./compiler";
import { exported, GLOBALS, WHOLE_MODULE } from "./declarations";
import { createOldProgram } from "./old-program";
import { compareSides } from "./program-changes";
import { ProgramSide } from "./program-side";

const READS_TYPES = readingAnyOf("types", "anything");

/** Files that are likely to share a program. */
interface ProgramGroup {
  /** That of their nearest tsconfig.json. */
  folder: string;
  candidates: CoveredFile[];
}

export async function affectThroughTypes(project: AffectedSearch): Promise<void> {
  const typed = project.candidates.filter((candidate) => candidate.isTyped && !candidate.isWhollyNew);
  if (typed.length === 0) return;
  const [ts] = loadedCompilers();
  const changes = project.changes.filter(({ path }) => SOURCE.test(path) || path.endsWith(".json"));
  const outlined = changes.filter((change) => !ts || attempt(() => mayChangeTypes(ts, change)) !== false);
  if (outlined.length === 0) return;

  const search = new Search(project, changes, outlined);
  for (const group of groupByProgram(typed, project)) if (await search.mayReach(group)) await search.affect(group);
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
  names: ChangedNames;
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
  ) {}

  readonly #importers = once(async () => (await this.project.graph()).importersOf(this.suspects));

  /** Whether a changed file, or one that imports it, may declare something that needs no import. */
  readonly #mayChangeGlobals = once(async () => {
    const { root, view, files } = this.project;
    const mayDeclareGlobals = (text: string) =>
      /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|\bJSX\b(?!\.)/.test(text) ||
      !/^(import|export)\s/m.test(text);
    const isSuspect = ({ status, before, after }: FileChange) =>
      (status !== "added" && mayDeclareGlobals(before ?? "")) ||
      (status !== "deleted" && mayDeclareGlobals(after ?? ""));
    if (this.suspects.some((change) => !change.path.endsWith(".json") && isSuspect(change))) return true;
    const importers = [...(await this.#importers()).keys()].filter((file) => files.has(file));
    return view.withoutKeeping(async () => importers.some((file) => mayDeclareGlobals(readText(root, file))));
  });

  /** Building a program is the main cost, so it is spared where no import leads to the change. */
  async mayReach({ folder, candidates }: ProgramGroup): Promise<boolean> {
    if (this.suspects.some(({ path }) => isUnder(path, folder))) return true;
    const importers = await this.#importers();
    const isReached = (file: string) => isUnder(file, folder) && importers.has(file);
    return (
      candidates.some(({ path }) => isReached(path)) ||
      [...importers.keys()].some(isReached) ||
      this.#mayChangeGlobals()
    );
  }

  async affect(group: ProgramGroup): Promise<void> {
    const { root } = this.project;
    const pending = new Set(group.candidates);
    for (const first of pending) {
      const program = await programOf(first, this.project);
      const outcome = program && (await this.#outcomeOf(program, first));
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

    const causesIn = (names: ChangedNames) => [...names.causesIn(file), ...asCauses(names.globalCauses)];
    candidate.affect(READS_TYPES, causesIn(outcome.names));
    const built = outcome.built ? causesIn(outcome.built) : [];
    if (built.length > 0) candidate.affect(READS_TYPES, built, builtFrom(built[0].path));
  }

  async #outcomeOf(program: ts.Program, candidate: CoveredFile): Promise<ProgramEffects | undefined> {
    const key = program.getCompilerOptions().configFilePath ?? program;
    if (!this.#outcomes.has(key)) {
      const output = await findBuildOutput(program, this.suspects, this.project);
      const compare = async () => attempt(() => this.#compare(program, candidate, output));
      this.#outcomes.set(key, await this.project.view.withoutKeeping(compare));
    }
    return this.#outcomes.get(key);
  }

  #compare(
    program: ts.Program,
    candidate: CoveredFile,
    output: Map<ts.SourceFile, string>,
  ): ProgramEffects | undefined {
    const ts = compilerOf(program);
    if (!ts || !program.getSourceFiles().every((file) => "imports" in file)) return undefined;
    const changes = new Map(this.changes.map((change) => [compilerPath(this.project.root, change.path), change]));
    const { EXPERIMENTAL_useSourceOfProjectReferenceRedirect } = candidate.config.languageOptions.parserOptions!;
    const readsSources = usesProjectService(candidate) || Boolean(EXPERIMENTAL_useSourceOfProjectReferenceRedirect);
    const after = new ProgramSide(ts, program);
    const names = compareSides(
      new ProgramSide(ts, createOldProgram(ts, program, changes, readsSources)),
      after,
      changes,
    );
    names.follow();
    if (output.size === 0) return { names };

    const built = new ChangedNames(after);
    for (const [file, cause] of output) {
      built.add(file, exported(WHOLE_MODULE), cause);
      const hasGlobals = after.declarationsOf(file).declarations.some((each) => each.names.includes(GLOBALS));
      if (hasGlobals) built.add(file, GLOBALS, cause);
    }
    built.follow();
    return { names, built };
  }
}

function once<Value>(make: () => Value): () => Value {
  return remembering<void, Value>(make);
}
