import { appendTo } from "../../../shared/text";
import type { ImportGraph, Reached } from "./import-graph";
import { EVERY_NAME, type Reexport } from "./module-outline";

interface Modules {
  textOf(file: string): string;
  /** Nothing if they are not known. */
  reexportsOf(file: string): Reexport[] | undefined;
}

/** The names under which a module passes on a changed export of the module that a specifier leads to. */
function passedOn(name: string, specifier: string, reexports: Reexport[] | undefined): string[] {
  if (!reexports) return [EVERY_NAME];
  return reexports.flatMap(({ imported, exported, ...from }) => {
    if (from.specifier !== specifier) return [];
    if (exported === EVERY_NAME) return name === "default" ? [] : name;
    return imported === name || imported === EVERY_NAME || name === EVERY_NAME ? exported : [];
  });
}

/** The files that may use one of the changed exports, straight from its module or through re-exports. */
export function usersOfExports(changed: Map<string, Set<string>>, graph: ImportGraph, modules: Modules): Reached {
  const users: Reached = new Map();
  const queue: { module: string; name: string; cause: string }[] = [];
  const queued = new Set<string>();
  const add = (module: string, name: string, cause: string) => {
    if (queued.has(`${module}\0${name}`) || queued.has(`${module}\0${EVERY_NAME}`)) return;
    queued.add(`${module}\0${name}`);
    queue.push({ module, name, cause });
  };
  for (const [module, names] of changed) {
    for (const name of names.has(EVERY_NAME) ? [EVERY_NAME] : names) add(module, name, module);
  }

  for (const { module, name: exportedName, cause } of queue) {
    for (const { from, specifier, isUnresolved } of graph.importsOf(module)) {
      const name = isUnresolved ? EVERY_NAME : exportedName;
      const text = modules.textOf(from);
      // A default import does not spell its name, and an escape can spell any.
      const isNamed = name === EVERY_NAME || name === "default" || text.includes(name) || text.includes("\\u");
      if (!isNamed && !/\b(?:import|export)\b[^;"']*\*/.test(text)) continue;
      const names = passedOn(name, specifier!, modules.reexportsOf(from));
      for (const each of names) add(from, each, cause);
      if (isNamed || names.length > 0) appendTo(users, from, { path: cause, through: [specifier!] });
    }
  }
  return users;
}
