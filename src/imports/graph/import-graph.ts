import { appendTo } from "../../text";
import { folderOf, isUnder, nameOf, SOURCE } from "../paths";
import type { Project } from "../project";
import type { Cause, FileChange } from "../question";
import { readText } from "../sources";
import { ANY_FILE, Resolver } from "./resolver";
import { resolversOf } from "./resolver-settings";
import { specifiersIn } from "./specifiers";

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

  constructor({ root, files, changes, candidates }: Project) {
    const ofBothSides = new Set([...files, ...changes.map(({ path }) => path)]);
    const resolver = new Resolver(root, ofBothSides);
    const configs = [...new Set(candidates.map(({ config }) => config))];
    const hasOtherAliases = configs.flatMap(resolversOf).some(({ isStandard }) => !isStandard);
    const covered = new Set(candidates.map(({ path }) => path));
    const oldTexts = new Map(changes.map(({ path, before }) => [path, before]));

    const edgesFrom = (from: string): Edge[] => {
      if (from.endsWith("/")) {
        return [...ofBothSides].filter((file) => isUnder(file, from.slice(0, -1))).map((to) => ({ from, to }));
      }
      if (!SOURCE.test(from) && !(covered.has(from) && !from.endsWith(".json"))) return [];
      // A module that is no longer imported is affected too, so a changed file keeps its old imports.
      const specifiers = specifiersIn(`${readText(root, from)}\n${oldTexts.get(from) ?? ""}`);
      return [...specifiers, ...(from.endsWith("x") ? resolver.jsxSources : [])].flatMap((specifier) =>
        resolver.targetsOf(specifier, folderOf(from), hasOtherAliases).map((to) => ({ from, to, specifier })),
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

  /** The files that import one of the changed files, directly or not. */
  importersOf(changes: readonly FileChange[]): Reached {
    const step = (node: string) =>
      (this.#incoming.get(node) ?? []).map(({ from, specifier }) => ({ node: from, specifier }));
    const unresolved = step(ANY_FILE);
    const known = walk(
      changes.map(({ path }) => ({ cause: path, steps: step(path) })),
      step,
    );

    // An import that we cannot resolve may lead to any script, but to another file only by naming it.
    const named = changes.map(({ path }) => {
      const stem = nameOf(path).replace(/(?<!^)\..*/, "");
      const name = stem === "index" ? nameOf(folderOf(path)) : stem;
      return { cause: path, steps: unresolved.filter(({ specifier }) => specifier!.includes(name)) };
    });
    const scripts = changes.filter(({ path }) => SOURCE.test(path) || known.has(path) || this.#incoming.has(path));
    const guessed = walk(
      [...named, ...scripts.slice(0, MAX_CAUSES).map(({ path }) => ({ cause: path, steps: unresolved }))],
      step,
    );
    for (const [file, causes] of guessed) known.set(file, [...(known.get(file) ?? []), ...causes]);
    return known;
  }

  /** The files that one of the changed files imports, or did import, directly or not. */
  importedBy(changes: readonly FileChange[], everyFile: readonly string[]): Reached {
    const step = (node: string) =>
      (node === ANY_FILE ? everyFile : (this.#outgoing.get(node) ?? []).map(({ to }) => to)).map((to) => ({
        node: to,
      }));
    return walk(
      changes.map(({ path }) => ({ cause: path, steps: step(path) })),
      step,
    );
  }
}

interface Step {
  node: string;
  specifier?: string;
}

/** Breadth first, so that a file's nearest causes come first. */
function walk(starts: { cause: string; steps: Step[] }[], stepsFrom: (node: string) => Step[]): Reached {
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
