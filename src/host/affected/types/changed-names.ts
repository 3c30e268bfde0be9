import type ts from "typescript";
import type { Cause } from "../../../protocol/messages";
import { appendTo, groupBy } from "../../../shared/text";
import { remembering } from "../../../shared/import-scan";
import { specifiersOf } from "./compiler";
import {
  exported,
  exportNameIn,
  GLOBALS,
  namesUsedBy,
  SOME_EXPORT,
  WHOLE_MODULE,
  type Declaration,
} from "./declarations";
import type { ProgramSide } from "./program-side";

/** Follows each name whose meaning changed to the declarations that use it, in its file and through imports. */
export class ChangedNames {
  /** For each file, its names that may have changed, each with the changed file that led to it. */
  readonly #causes = new Map<ts.SourceFile, Map<string, string>>();
  readonly #queue: { file: ts.SourceFile; name: string; cause: string }[] = [];
  readonly #importers = new Map<ts.SourceFile | undefined, ts.SourceFile[]>();
  /** The changed files that led to a change which every file can see. */
  readonly globalCauses = new Set<string>();

  constructor(private readonly side: ProgramSide) {
    for (const file of side.files.values()) {
      const targets = new Set(specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)));
      for (const target of targets) appendTo(this.#importers, target, file);
    }
  }

  add(file: ts.SourceFile, name: string, cause: string): void {
    if (name === GLOBALS) this.globalCauses.add(cause);
    const causes = this.#causes.get(file) ?? new Map<string, string>();
    if (causes.has(name)) return;
    this.#causes.set(file, causes.set(name, cause));
    this.#queue.push({ file, name, cause });
  }

  /** Call it once every name that changed by itself is added, so that those keep their own cause. */
  follow(): void {
    for (const { file, name, cause } of this.#queue) {
      const exportName = exportNameIn(name);
      if (exportName === undefined) this.#addAll(file, this.#usersIn(file).get(name), cause);
      else this.#followExport(file, exportName, cause);
    }
  }

  causesIn(file: ts.SourceFile): Cause[] {
    const byCause = groupBy(this.#causes.get(file) ?? [], ([, cause]) => cause);
    return [...byCause].map(([path, names]) => ({ path, through: names.flatMap(([name]) => asWritten(name)) }));
  }

  #addAll(file: ts.SourceFile, declarations: Declaration[] = [], cause: string): void {
    for (const { names } of declarations) for (const name of names) this.add(file, name, cause);
  }

  #followExport(module: ts.SourceFile, name: string, cause: string): void {
    this.add(module, SOME_EXPORT, cause);
    if (name === "JSX") this.add(module, GLOBALS, cause);
    const { byName, reexporters } = this.#importsOf(module);
    const lists = name === WHOLE_MODULE ? [...byName.values()] : [byName.get(name), byName.get(WHOLE_MODULE)];
    for (const { file, declaration } of lists.flatMap((list) => list ?? [])) this.#addAll(file, [declaration], cause);
    // Whoever imports the whole module now has heard of it.
    byName.delete(WHOLE_MODULE);
    for (const file of name === "default" ? [] : reexporters) this.add(file, exported(name), cause);
  }

  readonly #usersIn = remembering((file: ts.SourceFile) => {
    const users = new Map<string, Declaration[]>();
    for (const declaration of this.side.declarationsOf(file).declarations) {
      for (const name of namesUsedBy(declaration, this.side.syntaxOf(file))) appendTo(users, name, declaration);
    }
    return users;
  });

  readonly #bindingsIn = remembering((file: ts.SourceFile) => {
    const { declarations, reexports } = this.side.declarationsOf(file);
    return {
      imports: groupBy(declarations, ({ imports }) => imports && this.side.fileOf(imports.specifier)),
      reexported: new Set(reexports.map((specifier) => this.side.fileOf(specifier))),
    };
  });

  readonly #importsOf = remembering((module: ts.SourceFile) => {
    const importers = this.#importers.get(module) ?? [];
    const byName = new Map<string, { file: ts.SourceFile; declaration: Declaration }[]>();
    for (const file of importers) {
      for (const declaration of this.#bindingsIn(file).imports.get(module) ?? []) {
        const { name } = declaration.imports!;
        const isWhole = name === "default" && this.#mayBeItsOwnDefault(module, file);
        appendTo(byName, isWhole ? WHOLE_MODULE : name, { file, declaration });
      }
    }
    return { byName, reexporters: importers.filter((file) => this.#bindingsIn(file).reexported.has(module)) };
  });

  /** A default import of a CommonJS module is the whole module. */
  #mayBeItsOwnDefault(module: ts.SourceFile, importer: ts.SourceFile): boolean {
    const hasDefault = this.side
      .declarationsOf(module)
      .declarations.some(({ names }) => names.includes(exported("default")));
    return !hasDefault || module.isDeclarationFile || module.impliedNodeFormat !== importer.impliedNodeFormat;
  }
}

/** The text by which the file refers to a name, if it does. */
function asWritten(name: string): string[] {
  const specifier = /^\(module (.*)\)$/.exec(name)?.[1];
  return specifier ? [specifier] : /[ (]/.test(name) ? [] : [name];
}
