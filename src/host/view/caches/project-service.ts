// What typescript-eslint makes for `parserOptions.projectService`.
import { addsOrDeletes, type ReadText, type ResolutionCache, type TypeProgram } from "./type-program";
import { typeScriptPath, type Watchers, type WatchingHost } from "./watchers";

interface TsServerProject {
  canonicalConfigFilePath?: string;
  resolutionCache?: ResolutionCache;
  markAsDirty(): void;
  getScriptFileNames(): string[];
}

export interface ProjectService {
  host: WatchingHost & { setTimeout(): unknown; clearTimeout(): void };
  configuredProjects: Map<string, TsServerProject>;
  inferredProjects: TsServerProject[];
  configFileExistenceInfoCache?: Map<string, { config?: { parsedCommandLine?: { fileNames: string[] } } }>;
  getScriptInfo(file: string): { fileName: string; isScriptOpen(): boolean; open(text: string): void } | undefined;
  openClientFile(...args: unknown[]): unknown;
  closeClientFile(file: string): void;
}

/** The service puts a new file last, but the order of files decides which of two global overloads wins. */
function keepOrderOfTsconfig(service: ProjectService, project: TsServerProject): void {
  if (Object.hasOwn(project, "getScriptFileNames")) return;
  const { getScriptFileNames } = project;
  project.getScriptFileNames = () => {
    const config = service.configFileExistenceInfoCache?.get(project.canonicalConfigFilePath!)?.config;
    const places = new Map(config?.parsedCommandLine?.fileNames.map((file, place) => [file, place]));
    const placeOf = (file: string) => places.get(file) ?? places.size;
    return getScriptFileNames.call(project).toSorted((one, other) => placeOf(one) - placeOf(other));
  };
}

export function followProjectService(service: ProjectService, watchers: Watchers, readText: ReadText): TypeProgram {
  // The service would catch up on a timer, between requests. It also does so when the next file is opened.
  Object.assign(service.host, { setTimeout: () => true, clearTimeout() {} });

  /** A linted file stays open, and so unwatched. Closing it would drop a project that has no other open file. */
  function restore(file: string): void {
    const info = service.getScriptInfo(typeScriptPath(file));
    if (!info?.isScriptOpen()) return;
    const text = readText(file);
    if (text === undefined) service.closeClientFile(info.fileName);
    else info.open(text);
  }

  return {
    restore,
    hasSourceFile: (file) => service.getScriptInfo(typeScriptPath(file)) !== undefined,
    follow(changes) {
      for (const change of changes) {
        const isOpen = service.getScriptInfo(typeScriptPath(change.path))?.isScriptOpen();
        restore(change.path);
        if (!isOpen || change.type !== "edited") watchers.fire(change);
      }
      if (!addsOrDeletes(changes)) return;
      for (const project of service.configuredProjects.values()) keepOrderOfTsconfig(service, project);
      for (const project of [...service.configuredProjects.values(), ...service.inferredProjects]) {
        project.resolutionCache?.onChangesAffectModuleResolution?.();
        project.markAsDirty();
      }
    },
  };
}
