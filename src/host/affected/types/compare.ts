// Finds the names whose own declarations differ between the two sides.
import type ts from "typescript";
import type { FileChange } from "../../../protocol/messages";
import { appendTo } from "../../../shared/text";
import { remembering } from "../../../shared/import-scan";
import { specifiersOf, type Compiler } from "./compiler";
import { exported, WHOLE_MODULE, type Declaration } from "./declarations";
import { describeInferredType } from "./inferred-type";
import type { ProgramSide } from "./program-side";
import { reassignedInFunctions, signatureOf } from "./signature";

/** The directives and imports that decide which files a program has. */
const importsInText = (ts: Compiler, text: string) =>
  JSON.stringify(ts.preProcessFile(text, true, true), (key, value) => (key === "pos" || key === "end" ? 0 : value));

export const changesImports = (ts: Compiler, { before = "", after = "" }: FileChange) =>
  importsInText(ts, before) !== importsInText(ts, after);

/** Answers without a program. False is sure: only bodies with a written return type, comments or layout changed. */
export function mayChangeTypes(ts: Compiler, { path, before, after }: FileChange): boolean {
  if (before === undefined || after === undefined || !/\.[cm]?[jt]sx?$/.test(path)) return true;
  const [one, other] = [before, after].map((source) => {
    const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
    const { text, bodies } = signatureOf(file, { ts, file });
    const pragmas = source.match(/@jsx\w*\s+\S+|\bimport\.meta\b/g);
    const inferredFrom = bodies.map((body) => body.getFullText());
    return [text, importsInText(ts, source), pragmas, reassignedInFunctions(ts, file), ...inferredFrom].join("\n");
  });
  return one !== other;
}

/** One file in the program of one side. */
interface FileInProgram {
  side: ProgramSide;
  file: ts.SourceFile | undefined;
}

/** Where each import of a file leads. */
export function targetsOf({ side, file }: FileInProgram): (string | undefined)[] {
  return file ? specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)?.fileName) : [];
}

export function changedNames(before: FileInProgram, after: FileInProgram): string[] {
  const [oldByName, newByName] = [before, after].map(({ side, file }) => {
    const byName = new Map<string, Declaration[]>();
    for (const declaration of file ? side.declarationsOf(file).declarations : []) {
      for (const name of declaration.names) appendTo(byName, name, declaration);
    }
    return byName;
  });
  const isSame = remembering((one: Declaration) =>
    remembering((other: Declaration) => meanTheSame({ ...before, ...one }, { ...after, ...other })),
  );
  const names = [...new Set([...oldByName.keys(), ...newByName.keys()])].filter((name) => {
    const [ones = [], others = []] = [oldByName.get(name), newByName.get(name)];
    return ones.length !== others.length || ones.some((one, index) => !isSame(one)(others[index]));
  });
  return [...names, ...changedReexports(before, after).map(exported)];
}

function meanTheSame(...pair: (FileInProgram & Declaration)[]): boolean {
  const [one, other] = pair.map(({ side, file, node, details, imports }) => {
    const { text = "", bodies = [] } = node ? signatureOf(node, side.syntaxOf(file!)) : {};
    const source = imports && [imports.specifier.text, side.fileOf(imports.specifier)?.fileName];
    const typeOf = (index: number) => describeInferredType(side.ts, side.checker, bodies[index]);
    return { text: [text, details, source].join("\n"), bodies, typeOf };
  });
  if (one.text !== other.text) return false;
  return one.bodies.every((body, index) => {
    if (body.getFullText() === other.bodies[index].getFullText()) return true;
    const type = other.typeOf(index);
    return type !== undefined && type === one.typeOf(index);
  });
}

/** The names that come through an `export *` which only one side has. */
function changedReexports(...pair: FileInProgram[]): string[] {
  const [ones, others] = pair.map(({ side, file }) => {
    const specifiers = file ? side.declarationsOf(file).reexports : [];
    const keyOf = (specifier: ts.Node) =>
      `${specifier.parent.getFullText().trim()} ${side.fileOf(specifier)?.fileName}`;
    const namesOf = (specifier: ts.Node) => {
      const module = side.moduleOf(specifier);
      return module ? side.checker.getExportsOfModule(module).map(({ name }) => name) : [];
    };
    return new Map(specifiers.map((specifier) => [keyOf(specifier), () => namesOf(specifier)]));
  });
  // Of two modules that export one name, the first wins.
  const orderIn = (own: typeof ones, rest: typeof ones) => [...own.keys()].filter((key) => rest.has(key)).join();
  if (orderIn(ones, others) !== orderIn(others, ones)) return [WHOLE_MODULE];
  return [...ones, ...others].flatMap(([key, names]) => (ones.has(key) && others.has(key) ? [] : names()));
}
