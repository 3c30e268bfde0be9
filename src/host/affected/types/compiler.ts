// The project's own TypeScript, and the programs that its parser builds. Neither is ever ours.
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { parseText } from "../../../lint/engine";
import type { CoveredFile } from "../covered-file";
import type { AffectedSearch } from "../search";

export type Compiler = typeof ts;

/** A project can have several copies. */
export function loadedCompilers(): Compiler[] {
  const modules = Object.entries(createRequire(__filename).cache);
  const copies = modules.filter(([file]) => /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/.test(file));
  return copies.map(([, loaded]) => loaded?.exports as Compiler).filter((compiler) => compiler?.createProgram);
}

/** The copy that made a program. Releases number their kinds of syntax differently. */
export function compilerOf(program: ts.Program): Compiler | undefined {
  const [file] = program.getSourceFiles();
  return loadedCompilers().find((compiler) => {
    const sample = compiler.createSourceFile("sample.ts", "", compiler.ScriptTarget.Latest);
    return file instanceof sample.constructor;
  });
}

/** The native compiler's program is no `ts.Program`, and an old or new release may lack what we read of one. */
function isReadable(program: ts.Program): boolean {
  try {
    return compilerOf(program) !== undefined && program.getSourceFiles().every((file) => "imports" in file);
  } catch {
    return false;
  }
}

/**
 * The program that rules will see for this file. The parser keeps it, so linting does not build it again. Nothing if
 * the file does not parse.
 */
export function programOf(
  { path: file, config }: CoveredFile,
  { root, view, textOf }: AffectedSearch,
): Promise<ts.Program | "unreadable" | undefined> {
  const filename = path.join(root, file);
  return view.linting(filename, async () => {
    const parsed = parseText(textOf(file), config, { filename });
    if ("error" in parsed) return undefined;
    const program = parsed.sourceCode.parserServices?.program as ts.Program | null | undefined;
    return program ? (isReadable(program) ? program : "unreadable") : undefined;
  });
}

/** As TypeScript spells it. */
export const compilerPath = (root: string, file: string) => path.join(root, file).replaceAll(path.sep, "/");

/** Every module specifier in a file, also in `require`, `import()`, JSDoc and `declare module`. */
export function specifiersOf(ts: Compiler, file: ts.SourceFile): ts.StringLiteralLike[] {
  const { imports, moduleAugmentations } = file as unknown as Record<string, ts.Node[] | undefined>;
  // Those that the compiler adds for JSX and for its helpers have no place in the text.
  return [...(imports ?? []), ...(moduleAugmentations ?? [])]
    .filter(ts.isStringLiteralLike)
    .filter(({ pos }) => pos >= 0);
}
