import type { InputChange } from "../staleness/file-inputs";

/** A program, or a service with several, that can be brought up to date. */
export interface TypeProgram {
  hasSourceFile(file: string): boolean;
  follow(changes: readonly InputChange[]): void;
  /** Drops the text that the parser handed in for a file, if it is not the file's. */
  restore(file: string): void;
}

export type ReadText = (file: string) => string | undefined;

export interface ResolutionCache {
  /** From TypeScript 5.3 on. Watchers do the same, except in folders near the top of the file system. */
  onChangesAffectModuleResolution?(): void;
}

export const addsOrDeletes = (changes: readonly InputChange[]): boolean =>
  changes.some(({ type }) => type !== "edited");
