import type { Cause, FileChange } from "../../../protocol/messages";
import { appendTo } from "../../../shared/text";
import { folderOf, isUnder, nameOf, SOURCE } from "../paths";
import type { AffectedSearch } from "../project";
import { readText } from "../sources";
import { ANY_FILE, isPackage, Resolver } from "./resolver";
import { resolversOf } from "./resolver-settings";
import { relativePathsIn, specifiersIn } from "./specifiers";

/** Enough to name the right cause nearly always, and few enough to keep a large change's walk linear. */
const MAX_CAUSES = 8;

/** From a file or a package, to a file, a package or `ANY_FILE`. */
interface Edge {
  from: string;
  to: string;
  specifier?: string;
}

/** By file, the changed files that reach it. */
export type Reached = Map<string, Cause[]>;

/** What the project's files and the changed files may import, directly or not, on the new side. */
export class ImportGraph {
  readonly #outgoing = new Map<string, Edge[]>();
  readonly #incoming = new Map<string, Edge[]>();
  readonly #resolver: Resolver;
  readonly #candidates: string[];

  constructor({ root, files, changes, candidates }: AffectedSearch) {
    const ofBothSides = new Set([...files, ...changes.map(({ path }) => path)]);
    const resolver = (this.#resolver = new Resolver(root, ofBothSides));
    this.#candidates = candidates.map(({ path }) => path);
    const configs = [...new Set(candidates.map(({ config }) => config))];
    const hasOtherAliases = configs.flatMap(resolversOf).some(({ isStandard }) => !isStandard);
    const covered = new Set(this.#candidates);
    const oldTexts = new Map(changes.map(({ path, before }) => [path, before]));

    const edgesFrom = (from: string): Edge[] => {
      if (isPackage(from)) {
        return [...ofBothSides].filter((file) => isUnder(file, from.slice(0, -1))).map((to) => ({ from, to }));
      }
      if (!SOURCE.test(from) && !(covered.has(from) && !from.endsWith(".json"))) return [];
      // A module that is no longer imported is affected too, so a changed file keeps its old imports.
      const text = `${readText(root, from)}\n${oldTexts.get(from) ?? ""}`;
      const imports = new Set([...specifiersIn(text), ...(from.endsWith("x") ? resolver.jsxSources : [])]);
      return [...new Set([...imports, ...relativePathsIn(text)])].flatMap((specifier) =>
        resolver
          .targetsOf(specifier, folderOf(from), hasOtherAliases)
          .flatMap((to) => (to !== ANY_FILE || imports.has(specifier) ? { from, to, specifier } : [])),
      );
    };
    const nodes = new Set([...covered, ...oldTexts.keys()]);
    for (const node of nodes) {
      this.#outgoing.set(node, edgesFrom(node));
      for (const edge of this.#outgoing.get(node)!) {
        appendTo(this.#incoming, edge.to, edge);
        nodes.add(edge.to);
      }
    }
  }

  readonly #stepsBack = (node: string): ImportStep[] => (this.#incoming.get(node) ?? []).map(stepBack);

  /** The files that import one of the changed files, directly or not. */
  importersOf(changes: readonly FileChange[]): Reached {
    const starts = changes.map(({ path }) => ({ cause: path, steps: this.#stepsBack(path) }));
    const known = walk(starts, this.#stepsBack);

    // An import that we cannot resolve may lead to any script, but to another file only by naming it.
    const unresolved = this.#stepsBack(ANY_FILE);
    const named = changes.map(({ path }) => {
      const stem = nameOf(path).replace(/(?<!^)\..*/, "");
      const name = stem === "index" ? nameOf(folderOf(path)) : stem;
      return { cause: path, steps: unresolved.filter(({ specifier }) => specifier!.includes(name)) };
    });
    const scripts = changes.filter(({ path }) => SOURCE.test(path) || this.#incoming.has(path));
    const unnamed = scripts.slice(0, MAX_CAUSES).map(({ path }) => ({ cause: path, steps: unresolved }));
    for (const [file, causes] of walk([...named, ...unnamed], this.#stepsBack)) {
      known.set(file, [...(known.get(file) ?? []), ...causes]);
    }
    return known;
  }

  /** The files that import any file in a folder, directly or not. */
  importersOfFolder(folder: string): Reached {
    const steps = [...this.#incoming.keys()].filter((node) => isUnder(node, folder)).flatMap(this.#stepsBack);
    return walk([{ cause: folder, steps }], this.#stepsBack);
  }

  /** Those of the importers that get a workspace package as it was last built, and not from its sources. */
  importersOfBuildOutput(importers: Reached): Reached {
    const isOfBuild = ({ from, specifier }: Edge) => this.#resolver.leadsToBuildOutput(specifier!, folderOf(from));
    const starts = [...importers]
      .filter(([node]) => isPackage(node))
      .map(([node, [{ path }]]) => ({ cause: path, steps: this.#incoming.get(node)!.filter(isOfBuild).map(stepBack) }));
    return walk(starts, this.#stepsBack);
  }

  /** The files that gain or lose an importer, and those that they import, directly or not. */
  importedBy(changes: readonly FileChange[]): Reached {
    const stepsOn = (node: string): ImportStep[] =>
      node === ANY_FILE ? this.#candidates.map((node) => ({ node })) : (this.#outgoing.get(node) ?? []).map(stepOn);
    // `a.ts` can take the import of "./a" away from `a.js`, or leave it to that file.
    const rivalsOf = (file: string) =>
      (this.#incoming.get(file) ?? []).flatMap(({ from, specifier }) =>
        specifier === undefined ? [] : this.#outgoing.get(from)!.filter((edge) => edge.specifier === specifier),
      );
    const anyUnresolved = this.#incoming.get(ANY_FILE)?.slice(0, 1) ?? [];
    const starts = changes.map(({ path, status }) => {
      const rivals = status === "modified" ? [] : [...rivalsOf(path), ...anyUnresolved];
      return { cause: path, steps: [...stepsOn(path), ...rivals.map(stepOn)] };
    });
    return walk(starts, stepsOn);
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
