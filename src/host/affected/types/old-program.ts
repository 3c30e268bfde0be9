// The old side's program is made of the new side's parsed files, so it costs little more than resolving their imports.
import { realpathSync } from "node:fs";
import path from "node:path";
import { createFilesMatcher, parseTsconfig } from "get-tsconfig";
import type ts from "typescript";
import type { FileChange } from "../../../protocol/messages";
import { remembering } from "../../../shared/import-scan";
import type { Compiler } from "./compiler";

/** By the path that the compiler uses. */
export type Changes = ReadonlyMap<string, FileChange>;

interface SourceFileInternals {
  /** Before TypeScript 5.3, a file holds its program's resolutions, and so cannot be shared. */
  resolvedModules?: unknown;
  /** Set for a second copy of a package. */
  redirectInfo?: { unredirected: ts.SourceFile };
}

/** `readsReferencedSources`: whether a referenced project is read from its sources, as the project service does. */
export function createOldProgram(
  ts: Compiler,
  program: ts.Program,
  changes: Changes,
  readsReferencedSources: boolean,
): ts.Program {
  const options = program.getCompilerOptions();
  const host = ts.createCompilerHost(options, true);
  const newSide = { ...host };

  // A workspace package is found through a link in node_modules, and what was deleted has no real path of its own.
  const realFolder: (folder: string) => string = remembering((folder) => {
    try {
      return realpathSync(folder).replaceAll(path.sep, "/");
    } catch {
      return path.dirname(folder) === folder ? folder : realPath(folder);
    }
  });
  const realPath = (file: string) => path.posix.join(realFolder(path.dirname(file)), path.basename(file));
  const changedNames = new Set([...changes.keys()].map((file) => path.basename(file)));
  const changeOf = (file: string) => (changedNames.has(path.basename(file)) ? changes.get(realPath(file)) : undefined);
  const deleted = [...changes.keys()].filter((file) => changes.get(file)!.status === "deleted");
  const oldFolders = new Set<string>();
  for (const file of deleted) {
    for (let folder = path.dirname(file); !oldFolders.has(folder); folder = path.dirname(folder))
      oldFolders.add(folder);
  }

  Object.assign(host, {
    getCurrentDirectory: () => program.getCurrentDirectory(),
    fileExists: (file) => (changeOf(file) ? changeOf(file)!.status !== "added" : newSide.fileExists(file)),
    readFile: (file) => (changeOf(file) ? changeOf(file)!.before : newSide.readFile(file)),
    directoryExists: (folder) =>
      newSide.directoryExists!(folder) || (deleted.length > 0 && oldFolders.has(realFolder(folder))),
    // A folder under `typeRoots` joins the program by being there.
    getDirectories: (folder) => {
      const gone = [...oldFolders].filter((each) => path.dirname(each) === realFolder(folder) && each !== folder);
      return [...new Set([...newSide.getDirectories!(folder), ...gone.map((each) => path.basename(each))])].sort();
    },
    realpath: (file) => (changeOf(file) ? realPath(file) : newSide.realpath!(file)),
    getSourceFile(file, languageVersion) {
      const parsed = program.getSourceFile(file) as (ts.SourceFile & SourceFileInternals) | undefined;
      const isShared = parsed?.fileName === file && !changeOf(file) && !parsed.resolvedModules;
      if (isShared) return parsed.redirectInfo?.unredirected ?? parsed;
      const text = changeOf(file)
        ? changeOf(file)!.before
        : parsed?.fileName === file
          ? parsed.text
          : newSide.readFile(file);
      return text === undefined ? undefined : ts.createSourceFile(file, text, languageVersion, true);
    },
  } satisfies Partial<ts.CompilerHost>);
  Object.assign(host, {
    useSourceOfProjectReferenceRedirect: () =>
      readsReferencedSources && !options.disableSourceOfProjectReferenceRedirect,
  });

  const kept = program.getRootFileNames().filter((file) => changes.get(file)?.status !== "added");
  const rootNames = [...kept, ...includedBy(options.configFilePath as string | undefined, deleted)];
  return ts.createProgram({ rootNames, options, host, projectReferences: program.getProjectReferences() });
}

function includedBy(tsconfig: string | undefined, files: string[]): string[] {
  if (tsconfig === undefined || files.length === 0) return [];
  const isIncluded = createFilesMatcher({ path: tsconfig, config: parseTsconfig(tsconfig) });
  return files.filter((file) => isIncluded(file));
}
