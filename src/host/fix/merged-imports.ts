// A resolver can take two specifiers for one module because they share a file of types. At run time they are two.
import type { SourceCode } from "../../lint/engine";
import { nodesOfType } from "./nodes";

interface Imports {
  specifiers: Set<string>;
  /** Those that are imported only so that they run. */
  bare: string[];
  /** The specifier that each name comes from. */
  origins: Map<string, string>;
}

/** A specifier whose import is gone into that of another, which the file had too. */
export function findMergedImport(before: SourceCode, after: SourceCode): string | undefined {
  const [old, current] = [before, after].map(importsOf);
  for (const [name, origin] of old.origins) {
    const now = current.origins.get(name);
    if (now !== undefined && now !== origin && old.specifiers.has(now)) return origin;
  }
  const isRespelled = [...current.specifiers].some((specifier) => !old.specifiers.has(specifier));
  return isRespelled ? undefined : old.bare.find((specifier) => !current.specifiers.has(specifier));
}

function importsOf(sourceCode: SourceCode): Imports {
  const imports: Imports = { specifiers: new Set(), bare: [], origins: new Map() };
  const declarations = [
    ...nodesOfType(sourceCode, "ImportDeclaration"),
    ...nodesOfType(sourceCode, "ExportNamedDeclaration"),
  ];
  for (const { source, specifiers: names } of declarations) {
    if (!source) continue;
    const specifier = String(source.value).replace(/^node:/, "");
    imports.specifiers.add(specifier);
    if (names.length === 0 && sourceCode.getTokenBefore(source)?.value === "import") imports.bare.push(specifier);
    for (const name of names) {
      const key = name.type === "ExportSpecifier" ? `export ${sourceCode.getText(name.exported)}` : name.local.name;
      imports.origins.set(key, specifier);
    }
  }
  return imports;
}
