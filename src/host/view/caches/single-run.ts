// Under the `eslint` command, `parserOptions.project` builds each program once from the disk, and in its own way: it
// ignores `references`, and takes the first program that has the file. We need programs that can be updated, so
// typescript-eslint runs as in an editor, and its programs are made to equal the command's.
import path from "node:path";
import { packageOf } from "../packages";
import type { WatchProgram } from "./watch-program";
import { typeScriptPath } from "./watchers";

interface ParseSettings {
  filePath: string;
  /** The tsconfigs, by their canonical paths. */
  projects: Map<string, string> | string[];
  programs?: Iterable<unknown> | null;
  projectService?: unknown;
}

interface Internals {
  inferSingleRun?(options: unknown): boolean;
  createParseSettings?(...args: unknown[]): ParseSettings;
  getWatchProgramsForProjects?(settings: ParseSettings): unknown[];
}

export interface ConfigHost {
  configFileName?: string;
  optionsToExtend?: Record<string, unknown>;
  readFile(file: string, encoding?: string): string | undefined;
}

export interface ConfigParser {
  parseConfigFileTextToJson(file: string, text: string): { config?: Record<string, unknown>; error?: unknown };
}

const HOOKED = ["inferSingleRun", "createParseSettings", "getWatchProgramsForProjects"];

function withoutReferences(compiler: ConfigParser, file: string, text: string): string {
  const { config: { references, ...rest } = {}, error } = compiler.parseConfigFileTextToJson(file, text);
  if (error || !references) return text;
  // An empty list of files is an error, unless there are references or the config extends another.
  if (!Array.isArray(rest.files) || rest.files.length > 0 || rest.extends) return JSON.stringify(rest);
  return JSON.stringify({ include: [], ...rest, files: undefined });
}

function withMembers<Result>(owner: object, members: object, work: () => Result): Result {
  const before = Object.fromEntries(Object.keys(members).map((name) => [name, Reflect.get(owner, name)]));
  Object.assign(owner, members);
  try {
    return work();
  } finally {
    Object.assign(owner, before);
  }
}

export class SingleRun {
  /** The config loader later sets it to "false", for copies of the parser that we do not recognise. */
  private readonly chosenByUser = process.env.TSESTREE_SINGLE_RUN;
  /** By the folder of each copy of the parser. */
  private readonly copies = new Map<string, { internals: Internals; programs: Map<string, WatchProgram> }>();
  private wouldBeSingleRun = false;
  /** While a program is being asked for on the command's terms, those that its copy of the parser has so far. */
  private building?: Map<string, WatchProgram>;

  onModuleLoaded(file: string, module: { exports: unknown }): void {
    const owner = HOOKED.includes(path.basename(file, ".js")) && packageOf(file);
    if (!owner || owner.known?.role !== "type-program") return;
    if (!this.copies.has(owner.folder)) this.copies.set(owner.folder, { internals: {}, programs: new Map() });
    const { internals, programs } = this.copies.get(owner.folder)!;
    const exported = module.exports as Internals;
    const { inferSingleRun, createParseSettings, getWatchProgramsForProjects } = exported;
    internals.getWatchProgramsForProjects ??= getWatchProgramsForProjects;
    if (inferSingleRun) {
      exported.inferSingleRun = (options) => {
        // The parser takes `CI` for a sign of the command, as it does the command's own path.
        const env = { CI: "true", TSESTREE_SINGLE_RUN: this.chosenByUser };
        this.wouldBeSingleRun = withMembers(process, { env, argv: [] }, () => inferSingleRun(options));
        return false;
      };
    }
    if (createParseSettings) {
      exported.createParseSettings = (...args) => {
        const settings = createParseSettings(...args);
        const { projects, projectService } = settings;
        const { getWatchProgramsForProjects: find } = internals;
        const usesProjects = projects instanceof Map && projects.size > 0 && !projectService && !settings.programs;
        if (!this.wouldBeSingleRun || !usesProjects || !find) return settings;
        const inOrder = () => this.programsInOrder({ ...settings, projects }, programs, find);
        return Object.assign(settings, { programs: { [Symbol.iterator]: inOrder } });
      };
    }
  }

  private *programsInOrder(
    settings: ParseSettings & { projects: Map<string, string> },
    programs: Map<string, WatchProgram>,
    find: NonNullable<Internals["getWatchProgramsForProjects"]>,
  ): Generator<unknown> {
    // Until the parser is told of this file, it gives the last one's linted text to any program that reads that.
    find({ ...settings, projects: new Map() });
    for (const [key, tsconfig] of settings.projects) {
      const program = programs.get(tsconfig)?.getProgram();
      if (program && !program.getSourceFile(typeScriptPath(settings.filePath))) continue;
      // Files with extra extensions get an editor's program under the command too, so ours goes by another spelling.
      const projects = new Map([[[path.dirname(key), ".", path.basename(key)].join(path.sep), tsconfig]]);
      // We keep it up to date, so the parser need not list its folders again for each file that is only imported.
      const env = Object.create(process.env, { TSESTREE_NO_INVALIDATION: { value: "true" } });
      yield* withMembers(this, { building: programs }, () =>
        withMembers(process, { env }, () => find({ ...settings, projects })),
      );
    }
    // An editor's program may still take the file, as it does a text from standard input.
    yield* find(settings);
  }

  /** Wraps the making of any watch program. */
  create(host: ConfigHost, compiler: ConfigParser, createProgram: () => WatchProgram): WatchProgram {
    const { building } = this;
    const { configFileName, readFile, optionsToExtend } = host;
    if (!building || configFileName === undefined) return createProgram();
    host.readFile = (file, encoding) => {
      const text = readFile.call(host, file, encoding);
      const isOwnConfig = text !== undefined && path.resolve(file) === path.resolve(configFileName);
      return isOwnConfig ? withoutReferences(compiler, file, text) : text;
    };
    // Older releases turn these on for an editor only.
    const { allowJs: _allowJs, checkJs: _checkJs, ...options } = optionsToExtend ?? {};
    host.optionsToExtend = options;
    const program = createProgram();
    building.set(configFileName, program);
    return program;
  }
}
