import type { Cause, FileChange } from "../../../protocol/messages";
import { ANY_FILE, folderOf, isPackage, isUnder, nameOf, SOURCE } from "../../../shared/import-scan";
import { appendTo } from "../../../shared/text";

/** Enough to name the right cause nearly always, and few enough to keep a large change's walk linear. */
export const MAX_CAUSES = 8;

/** The target of an import whose path is only known at run time. The import plugins and TypeScript skip these. */
export const COMPUTED_PATH = "(computed)";

/** With no specifier, `from` only stands for `to`, as a package does for its files and a link for its target. */
export interface Edge {
  from: string;
  /** A file, a package, `ANY_FILE` or `COMPUTED_PATH`. */
  to: string;
  specifier?: string;
  /** We found no target. It may be a generated module, which can pass on any export under any name. */
  isUnresolved?: boolean;
}

/** By file, the changed files that reach it. */
export type Reached = Map<string, Cause[]>;

interface GraphSource {
  /** The files that are linted. */
  files: readonly string[];
  changed: readonly string[];
  edgesFrom(node: string): Edge[];
  leadsToBuildOutput(edge: Edge): boolean;
}

type Changed = Pick<FileChange, "path">;

/** Answers who imports whom. It may see imports that are not there, but misses none. */
export class ImportGraph {
  readonly #outgoing = new Map<string, Edge[]>();
  readonly #incoming = new Map<string, Edge[]>();

  constructor(private readonly source: GraphSource) {
    const nodes = new Set([...source.files, ...source.changed]);
    for (const node of nodes) {
      this.#outgoing.set(node, source.edgesFrom(node));
      for (const edge of this.#outgoing.get(node)!) {
        appendTo(this.#incoming, edge.to, edge);
        nodes.add(edge.to);
      }
    }
  }

  readonly #edgesTo = (node: string): Edge[] => this.#incoming.get(node) ?? [];
  readonly #stepsBack = (node: string): ImportStep[] => this.#edgesTo(node).map(stepBack);
  readonly #stepsOn = (node: string): ImportStep[] =>
    node === ANY_FILE ? this.source.files.map((node) => ({ node })) : (this.#outgoing.get(node) ?? []).map(stepOn);

  /** An import that we cannot resolve may lead to any script, but to another file only by naming it. */
  #unresolvedImportsOf(file: string): Edge[] {
    const unresolved = this.#edgesTo(ANY_FILE);
    if (SOURCE.test(file) || this.#incoming.has(file)) return unresolved;
    const stem = nameOf(file).replace(/(?<!^)\..*/, "");
    const name = stem === "index" ? nameOf(folderOf(file)) : stem;
    return unresolved.filter(({ specifier }) => specifier!.includes(name));
  }

  /** The import statements that may lead straight to a file. */
  importsOf(file: string): Edge[] {
    const standingFor = new Set([file]);
    const imports: Edge[] = [];
    for (const node of standingFor) {
      for (const edge of this.#edgesTo(node)) {
        if (edge.specifier === undefined) standingFor.add(edge.from);
        else imports.push(edge);
      }
    }
    return [...imports, ...this.#unresolvedImportsOf(file)];
  }

  /** The files that import one of the changed files, directly or not. */
  importersOf(changes: readonly Changed[], { withComputedPaths = false } = {}): Reached {
    const starts = changes.map(({ path }) => ({ cause: path, steps: this.#stepsBack(path) }));
    const known = walk(starts, this.#stepsBack);
    // A walk of its own, so that a guess never crowds out a cause that is sure.
    const computed = withComputedPaths ? this.#edgesTo(COMPUTED_PATH) : [];
    const guesses = changes.map(({ path }) => ({
      cause: path,
      steps: [...this.#unresolvedImportsOf(path), ...computed].map(stepBack),
    }));
    for (const [file, causes] of walk(guesses, this.#stepsBack))
      known.set(file, [...(known.get(file) ?? []), ...causes]);
    return known;
  }

  /** The files that import any file in a folder, directly or not. */
  importersOfFolder(folder: string): Reached {
    const inside = [...this.#incoming.keys()].filter((node) => node === ANY_FILE || isUnder(node, folder));
    return walk([{ cause: folder, steps: inside.flatMap(this.#stepsBack) }], this.#stepsBack);
  }

  /** Those of the importers that get a workspace package as it was last built, and not from its sources. */
  importersOfBuildOutput(importers: Reached): Reached {
    const starts = [...importers]
      .filter(([node]) => isPackage(node))
      .map(([node, [{ path }]]) => ({
        cause: path,
        steps: this.#edgesTo(node).filter(this.source.leadsToBuildOutput).map(stepBack),
      }));
    return walk(starts, this.#stepsBack);
  }

  /** `a.ts` can take the import of "./a" away from `a.js`, or leave it to that file. */
  #withRivals(imports: readonly Edge[]): Edge[] {
    return imports.flatMap(({ from, specifier }) => this.edgesOf(from, (each) => each === specifier));
  }

  edgesOf(file: string, isWanted: (specifier: string) => boolean): Edge[] {
    return (this.#outgoing.get(file) ?? []).filter(({ specifier }) => specifier !== undefined && isWanted(specifier));
  }

  /** The files that gain or lose an importer, and those that they import, directly or not. */
  importedBy(changes: readonly FileChange[]): Reached {
    const starts = changes.map(({ path, status }) => {
      const rivals = status === "modified" ? [] : this.#withRivals(this.importsOf(path));
      return { cause: path, steps: [...this.#stepsOn(path), ...rivals.map(stepOn)] };
    });
    return walk(starts, this.#stepsOn);
  }

  /** The files that may lie on a circle of imports with one of these. */
  circlesThrough(imports: readonly Edge[]): string[] {
    const edges = this.#withRivals(imports);
    const after = walk([{ cause: "", steps: edges.map(stepOn) }], this.#stepsOn);
    const closing = edges.filter(({ from }) => after.has(from));
    if (closing.length === 0) return [];
    const steps = [...closing, ...this.#edgesTo(ANY_FILE)].map(stepBack);
    return [...walk([{ cause: "", steps }], this.#stepsBack).keys()].filter((file) => after.has(file));
  }
}

const stepBack = ({ from, specifier }: Edge): ImportStep => ({ node: from, specifier });
const stepOn = ({ to }: Edge): ImportStep => ({ node: to });

interface ImportStep {
  node: string;
  specifier?: string;
}

/** Breadth first, so that a file's nearest causes come first. */
function walk(starts: { cause: string; steps: ImportStep[] }[], stepsFrom: (node: string) => ImportStep[]): Reached {
  const reached: Reached = new Map();
  const queue = [...starts];
  for (const { cause, steps } of queue) {
    for (const { node, specifier } of steps) {
      const causes = reached.get(node) ?? [];
      const through = specifier === undefined ? [] : [specifier];
      const known = causes.find(({ path }) => path === cause);
      if (known) known.through.push(...through);
      else if (causes.length < MAX_CAUSES) {
        appendTo(reached, node, { path: cause, through });
        queue.push({ cause, steps: stepsFrom(node) });
      }
    }
  }
  return reached;
}
