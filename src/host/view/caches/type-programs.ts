import path from "node:path";
import type { InputChange } from "../staleness/file-inputs";
import { followProjectService, type ProjectService } from "./project-service";
import { SingleRun, type ConfigHost, type ConfigParser } from "./single-run";
import type { ReadText, TypeProgram } from "./type-program";
import { followWatchProgram, mendAbstractBuilder, type BuildingHost, type WatchProgram } from "./watch-program";
import { Watchers, type WatchingHost } from "./watchers";

interface TypeScript extends ConfigParser {
  sys: { readFile: ReadText };
  server?: { ProjectService?: { prototype: ProjectService } };
  createWatchProgram(host: WatchingHost): WatchProgram;
}

const TYPESCRIPT = /[\\/]lib[\\/](?:typescript|tsserverlibrary)\.js$/;
const PARSER = /[\\/]typescript-estree[\\/]dist[\\/]parser\.js$/;
const HOST_READS =
  "readFile fileExists directoryExists getDirectories readDirectory realpath getFileSize getModifiedTime".split(" ");

/** Gets hold of type programs as they are made, by any copy of TypeScript, and keeps them up to date. */
export class TypePrograms {
  /** Whether one of them is reading right now. */
  isReading = false;
  private readonly programs: TypeProgram[] = [];
  private readonly known = new WeakSet<object>();
  private readonly parsers: { clearDefaultProjectMatchedFiles?(): void }[] = [];
  private readonly singleRun = new SingleRun();

  onModuleLoaded(file: string, module: { exports: unknown }): void {
    this.singleRun.onModuleLoaded(file, module);
    if (PARSER.test(file)) this.parsers.push(Object(module.exports));
    const compiler = module.exports as TypeScript;
    if (!TYPESCRIPT.test(file) || !compiler?.createWatchProgram || !compiler.sys || this.known.has(compiler)) return;
    const readText = this.asReading(compiler.sys.readFile);
    const createWatchProgram = (host: WatchingHost & ConfigHost & BuildingHost) => {
      const watchers = this.adopt(host);
      mendAbstractBuilder(host);
      const watch = this.singleRun.create(host, compiler, () => compiler.createWatchProgram(host));
      this.programs.push(followWatchProgram(watch, watchers, readText));
      return watch;
    };
    // TypeScript's exports cannot be assigned to, so whoever requires it gets a copy.
    const copy = Object.create(Object.getPrototypeOf(compiler), {
      ...Object.getOwnPropertyDescriptors(compiler),
      createWatchProgram: { value: createWatchProgram, enumerable: true, writable: true, configurable: true },
    });
    this.known.add(copy);
    module.exports = copy;
    const service = compiler.server?.ProjectService?.prototype;
    if (service) this.watchServices(service, readText);
  }

  private watchServices(prototype: ProjectService, readText: ReadText): void {
    const { openClientFile } = prototype;
    const meet = (service: ProjectService) => {
      if (this.known.has(service)) return;
      this.known.add(service);
      this.programs.push(followProjectService(service, this.adopt(service.host), readText));
    };
    prototype.openClientFile = function (...args) {
      meet(this);
      return openClientFile.apply(this, args);
    };
  }

  private adopt(host: WatchingHost): Watchers {
    for (const name of HOST_READS) {
      const read = Reflect.get(host, name);
      if (typeof read === "function") Reflect.set(host, name, this.asReading(read.bind(host)));
    }
    return new Watchers(host);
  }

  private asReading<Args extends unknown[], Result>(read: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      const before = this.isReading;
      this.isReading = true;
      try {
        return read(...args);
      } finally {
        this.isReading = before;
      }
    };
  }

  /** JSON is a source file where code imports it. Otherwise it is a tsconfig, under whatever name. */
  canFollowEdit(file: string): boolean {
    return path.extname(file) !== ".json" || this.programs.some((program) => program.hasSourceFile(file));
  }

  follow(changes: readonly InputChange[]): void {
    if (changes.length > 0) for (const program of this.programs) program.follow(changes);
  }

  restore(file: string): void {
    for (const program of this.programs) program.restore(file);
  }

  /** typescript-eslint refuses more than eight files outside any tsconfig, and never resets its count. */
  startRun(): void {
    for (const parser of this.parsers) parser.clearDefaultProjectMatchedFiles?.();
  }
}
