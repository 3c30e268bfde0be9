// What typescript-eslint makes for `parserOptions.project`.
import { addsOrDeletes, type ReadText, type ResolutionCache, type TypeProgram } from "./type-program";
import { typeScriptPath, type Watchers } from "./watchers";

export interface WatchProgram {
  /** Brings it up to date first. */
  getProgram(): ReturnType<WatchProgram["getCurrentProgram"]>;
  getCurrentProgram(): { getSourceFile(file: string): { text: string } | undefined };
  getResolutionCache?(): ResolutionCache;
}

export interface BuildingHost {
  createProgram(...args: unknown[]): object;
}

/**
 * When a declaration file comes or goes, TypeScript asks whether it is the output of a source file. It mistakes the
 * builder that typescript-eslint uses for a program, and crashes. With "no" for an answer it lists its files again.
 */
export function mendAbstractBuilder(host: BuildingHost): void {
  const { createProgram } = host;
  host.createProgram = (...args) => Object.assign(createProgram(...args), { getSourceFileByPath: () => undefined });
}

export function followWatchProgram(watch: WatchProgram, watchers: Watchers, readText: ReadText): TypeProgram {
  const sourceFileOf = (file: string) => watch.getCurrentProgram().getSourceFile(typeScriptPath(file));
  const follow: TypeProgram["follow"] = (changes) => {
    for (const change of changes) watchers.fire(change);
    if (addsOrDeletes(changes)) watch.getResolutionCache?.().onChangesAffectModuleResolution?.();
  };
  return {
    follow,
    hasSourceFile: (file) => sourceFileOf(file) !== undefined,
    restore(file) {
      const held = sourceFileOf(file);
      const text = held && readText(file);
      if (held && text !== held.text) follow([{ path: file, type: text === undefined ? "deleted" : "edited" }]);
    },
  };
}
