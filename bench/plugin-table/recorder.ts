import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setEnvironmentData } from "node:worker_threads";
import type { RuleModule, SourceCode } from "../../src/lint/engine";
import { SAMPLE_PROJECT } from "./sample-project";
import { watchReads } from "./watch-reads.cjs";

export interface Observation {
  rule: string;
  /** `field` is one of the project's package.json, and `trace` a variable that was marked as used. */
  aspect: "content" | "listing" | "existence" | "field" | "command" | "types" | "trace";
  entry: string;
  isByTypeScript?: boolean;
}

const TYPE_PROGRAM_CODE = /node_modules[\\/](?:typescript|@typescript-eslint[\\/]type-utils)[\\/]/;

/** Notes what each rule does while its code runs. */
export class Recorder {
  /** The first error of each rule that threw one. */
  readonly errors = new Map<string, string>();
  #observations = new Map<string, Observation>();
  #running?: { rule: string; filename: string };
  readonly #workerLog: string;

  constructor(folder: string) {
    this.#workerLog = path.join(folder, "reads.log");
    writeFileSync(this.#workerLog, "");
    setEnvironmentData("reads-log", this.#workerLog);
    watchReads(({ aspect, entry }: Observation) => {
      if (!this.#running || entry === this.#running.filename) return;
      if (aspect !== "command" && entry.includes("node_modules")) return;
      this.#note({ aspect, entry, isByTypeScript: TYPE_PROGRAM_CODE.test(new Error().stack!) });
    });
    const { parse } = JSON;
    JSON.parse = (text, reviver) => {
      const value = parse(text, reviver);
      const isManifest = String(text) === SAMPLE_PROJECT["package.json"];
      return isManifest ? this.#watched(value, "field", () => true) : value;
    };
  }

  #note(what: Omit<Observation, "rule">, rule = this.#running?.rule): void {
    if (rule !== undefined) this.#observations.set(JSON.stringify([rule, what]), { rule, ...what });
  }

  #watched<Target extends object>(target: Target, aspect: Observation["aspect"], counts: (key: string) => boolean) {
    const get = (_target: Target, key: string | symbol) => {
      if (typeof key === "string" && counts(key)) this.#note({ aspect, entry: key });
      return Reflect.get(target, key);
    };
    return new Proxy(target, { get });
  }

  /** typescript-eslint's parser, with services that tell when a rule asks them about types or compiler options. */
  watchedParser(parser: { parseForESLint(text: string, options: object): { services: { program?: object } } }) {
    const parseForESLint = (text: string, options: object) => {
      const parsed = parser.parseForESLint(text, options);
      const { program } = parsed.services;
      if (!program) return parsed;
      const services = { ...parsed.services, program: this.#watched(program, "types", () => true) };
      return {
        ...parsed,
        services: this.#watched(services, "types", (key) => /Location|Type|Signature|Decorator|isolated/.test(key)),
      };
    };
    return { ...parser, parseForESLint };
  }

  /** The rule, with all that it does noted under `name`. An error ends only the call that threw it. */
  watchedRule(name: string, { meta, create }: RuleModule): RuleModule {
    const watchedCreate: RuleModule["create"] = (context) => {
      const during = <Result>(call: () => Result): Result | undefined => {
        this.#running = { rule: name, filename: context.filename };
        try {
          return call();
        } catch (error) {
          if (!this.errors.has(name)) this.errors.set(name, String(error).split("\n")[0]);
          return undefined;
        } finally {
          this.#running = undefined;
        }
      };
      this.#watchMarks(context.sourceCode);
      const listeners = Object.entries(during(() => create(context)) ?? {}).filter(([, listener]) => listener);
      return Object.fromEntries(
        listeners.map(([selector, listener]) => [
          selector,
          (...args: unknown[]) => during(() => Reflect.apply(listener as () => void, undefined, args)),
        ]),
      );
    };
    // Without its schema and languages, every rule can be turned on for every file.
    return { meta: { ...meta, languages: undefined, schema: false }, create: watchedCreate };
  }

  readonly #watchedFiles = new WeakSet<SourceCode>();

  #watchMarks(sourceCode: SourceCode): void {
    if (this.#watchedFiles.has(sourceCode)) return;
    this.#watchedFiles.add(sourceCode);
    for (const variable of sourceCode.scopeManager?.scopes.flatMap(({ variables }) => variables) ?? []) {
      let isUsed = Reflect.get(variable, "eslintUsed");
      const set = (value: boolean) => {
        isUsed = value;
        this.#note({ aspect: "trace", entry: "a variable" });
      };
      Object.defineProperty(variable, "eslintUsed", { get: () => isUsed, set, configurable: true });
    }
  }

  /** What was noted since the last call. */
  take(): Observation[] {
    for (const line of readFileSync(this.#workerLog, "utf8").match(/.+/g) ?? []) {
      this.#note(JSON.parse(line), "a worker");
    }
    writeFileSync(this.#workerLog, "");
    const taken = [...this.#observations.values()];
    this.#observations = new Map();
    return taken;
  }
}
