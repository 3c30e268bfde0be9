import type ts from "typescript";
import { remembering } from "../../../shared/import-scan";
import type { Compiler } from "./compiler";
import { declarationsOf } from "./declarations";
import type { Syntax } from "./signature";

/** The program of one side of the change. */
export class ProgramSide {
  readonly checker: ts.TypeChecker;
  readonly files: ReadonlyMap<string, ts.SourceFile>;

  constructor(
    readonly ts: Compiler,
    readonly program: ts.Program,
  ) {
    this.checker = program.getTypeChecker();
    this.files = new Map(program.getSourceFiles().map((file) => [file.fileName, file]));
  }

  syntaxOf(file: ts.SourceFile): Syntax {
    return { ts: this.ts, file, checker: this.checker };
  }

  readonly declarationsOf = remembering((file: ts.SourceFile) => declarationsOf(this.syntaxOf(file)));

  readonly moduleOf = remembering((specifier: ts.Node) => this.checker.getSymbolAtLocation(specifier));

  /** Nothing for a module that is not found, has no types, or is declared by `declare module`. */
  fileOf(specifier: ts.Node): ts.SourceFile | undefined {
    return this.moduleOf(specifier)?.declarations?.find(this.ts.isSourceFile);
  }
}
