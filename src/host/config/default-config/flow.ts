import { existsSync } from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import { foldersUpFrom } from "../../../shared/projects";
import { javascriptParser } from "./javascript-parser";

/** A project with a `.flowconfig` may leave the `@flow` comment out. */
export function isFlowWithoutPragma(text: string, file: string, root: string): boolean {
  if (!/\.[cm]?jsx?$/.test(file)) return false;
  const folders = [...foldersUpFrom(path.dirname(file), root)];
  if (!folders.some((folder) => existsSync(path.join(folder, ".flowconfig")))) return false;
  return (
    throws(() => javascriptParser.parseForESLint!(text, { filePath: file })) &&
    !throws(() => parse(text, { sourceType: "unambiguous", plugins: [["flow", { all: true }], "jsx", "decorators"] }))
  );
}

function throws(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}
