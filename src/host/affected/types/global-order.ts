// Declarations of one global name are merged in the order of their files, which imports and references decide.
import type ts from "typescript";
import { appendTo } from "../../../shared/text";
import type { Compiler } from "./compiler";
import type { ProgramSide } from "./program-side";

/** The names that a file declares outside itself: globals, and members of the modules that it augments. */
function sharedNamesIn(ts: Compiler, file: ts.SourceFile): string[] {
  const namesIn = (statements: readonly ts.Statement[], isShared: boolean, module = ""): string[] =>
    statements.flatMap((node) => {
      const isGlobal = ts.isModuleDeclaration(node) && Boolean(node.flags & ts.NodeFlags.GlobalAugmentation);
      if (ts.isModuleDeclaration(node) && (isGlobal || ts.isStringLiteral(node.name))) {
        // Two specifiers can mean one module, so all modules count as one.
        return namesIn((node.body as ts.ModuleBlock | undefined)?.statements ?? [], true, isGlobal ? "" : "module");
      }
      if (!isShared && !ts.isNamespaceExportDeclaration(node)) return [];
      const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
      return declarations.flatMap((each) => {
        const { name } = each as { name?: ts.Identifier };
        return name ? `${module} ${name.text}` : [];
      });
    });
  const { commonJsModuleIndicator } = file as unknown as Record<string, unknown>;
  return [...new Set(namesIn(file.statements, !ts.isExternalModule(file) && !commonJsModuleIndicator))];
}

/** Whether two files that both sides have, and that declare the same name, come in another order. */
export function changesOrderOfGlobals(before: ProgramSide, after: ProgramSide): boolean {
  const oldPlaces = new Map([...before.files.keys()].map((fileName, place) => [fileName, place]));
  const placesByName = new Map<string, number[]>();
  for (const [fileName, file] of after.files) {
    const place = oldPlaces.get(fileName);
    if (place !== undefined) for (const name of sharedNamesIn(after.ts, file)) appendTo(placesByName, name, place);
  }
  return [...placesByName.values()].some((places) => places.some((place, index) => place < places[index - 1]));
}
