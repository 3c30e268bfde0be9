import type ts from "typescript";
import { once, SCRIPT } from "../../../shared/import-scan";
import { ChangedNames } from "./changed-names";
import { changedNames, changesImports, targetsOf } from "./compare";
import { exported, GLOBALS, WHOLE_MODULE } from "./declarations";
import { changesOrderOfGlobals } from "./global-order";
import type { Changes } from "./old-program";
import type { ProgramSide } from "./program-side";

/** The names of a program whose types or doc tags may differ from the old side's. */
export function compareSides(before: ProgramSide, after: ProgramSide, changes: Changes): ChangedNames {
  const names = new ChangedNames(after);
  const all = [...changes.values()];
  const likelyCause = once(() => (all.find((change) => changesImports(after.ts, change)) ?? all[0]).path);
  if (changesOrderOfGlobals(before, after)) names.globalCauses.add(likelyCause());

  for (const fileName of new Set([...after.files.keys(), ...before.files.keys()])) {
    const [oldFile, newFile] = [before.files.get(fileName), after.files.get(fileName)];
    const versions = [
      { side: before, file: oldFile },
      { side: after, file: newFile },
    ] as const;
    let cause = changes.get(fileName)?.path;
    if (cause === undefined && oldFile && newFile) {
      // An import leads elsewhere if a file came or went, or is a module on one side only.
      const [oldTargets, newTargets] = versions.map(targetsOf);
      const moved = oldTargets.flatMap((target, index) =>
        target === newTargets[index] ? [] : [target, newTargets[index]],
      );
      if (moved.length === 0) continue;
      cause = moved.map((target) => changes.get(target ?? "")?.path).find(Boolean);
    }
    // An unchanged file joins or leaves a program with an import of it, and takes its globals along.
    cause ??= likelyCause();

    const changed = isReadByCompiler(fileName) ? changedNames(...versions) : namesOfComponent(oldFile, newFile);
    for (const name of changed) {
      if (newFile) names.add(newFile, name, cause);
      else if (name === GLOBALS) names.globalCauses.add(cause);
    }
  }
  return names;
}

export const isReadByCompiler = (file: string) => SCRIPT.test(file) || file.endsWith(".json");

/** The compiler has a Vue or Svelte file as raw text, or as the script that a parser took from it. */
function namesOfComponent(...versions: (ts.SourceFile | undefined)[]): string[] {
  const declaresGlobals = versions.some((file) => /\bdeclare\s+(global|module)\b/.test(file?.text ?? ""));
  return [exported(WHOLE_MODULE), ...(declaresGlobals ? [GLOBALS] : [])];
}
