import { compileFunction, Script } from "node:vm";
import type { Node, NodeOf } from "../types/ast";
import type { SourceType } from "../types/config";

/** V8 would check such a function as asm.js, and print what it makes of it. */
const withoutAsm = (code: string) => code.replaceAll("use asm", "");

/** V8 compiles a module only behind a flag. Espree has checked the imports and exports, so they are dropped. */
function asScript(text: string, statement: Node): string {
  const code = text.slice(...statement.range);
  if (statement.type === "ExportDefaultDeclaration") return code.replace(/^export\s+default/, "0,");
  if (statement.type === "ExportNamedDeclaration" && statement.declaration) return code.slice("export".length);
  return /^(?:Import|Export)/.test(statement.type) ? "" : code;
}

/** Throws if V8 finds a syntax error in a text, of which `ast` is the tree without some bodies. Nothing is run. */
export function checkSyntax(text: string, ast: NodeOf<"Program">, sourceType: SourceType | undefined): void {
  if (sourceType !== "module") return void compileFunction(withoutAsm(text).replace(/^#!/, "//"));
  const statements = ast.body.map((statement) => withoutAsm(asScript(text, statement)));
  new Script(`"use strict"; async () => {\n${statements.join(";\n").replaceAll("import.meta", "this")}\n}`);
}

/** A quick way to learn that a text parses. A `false` says nothing: the text may be a module, or TypeScript. */
export function isValidScript(text: string): boolean {
  try {
    compileFunction(withoutAsm(text));
    return true;
  } catch {
    return false;
  }
}
