import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom, isFile, isInside, readText } from "./folders";

/** A quoted string with no space in it. */
const NAME = /["'`]([\w@.][\w@./:-]*)["'`]/g;
/** That, or a bare word that starts with a dot or an `@`. In a script, such a word could only be in a comment. */
const NAME_IN_YAML = new RegExp(`${NAME.source}|(?<=\\s)([@.][\\w@./-]+)$`, "gm");
const SCRIPT = /\.[cm]?[jt]s$/;
const ENDINGS = ["", ".js", ".cjs", ".mjs", ".ts", ".json", "/index.js", "/index.ts"];
const MAX_FILES = 200;

/** The packages that a name can stand for, with the short forms of eslintrc files. */
function packagesFor(name: string): string[] {
  const [first, second] = name.replace(/^plugin:/, "").split("/");
  return ["eslint-config", "eslint-plugin", ""].map((prefix) =>
    first.startsWith("@")
      ? `${first}/${[prefix, second].filter(Boolean).join("-")}`
      : [prefix, first].filter(Boolean).join("-"),
  );
}

function workspacePackage(name: string, folder: string, root: string): string[] {
  const links = [...foldersUpFrom(folder, root)].map((at) => path.join(at, "node_modules", name));
  const link = name.endsWith("/") ? undefined : links.find((candidate) => existsSync(candidate));
  const real = link && realpathSync(link);
  return real && isInside(real, root) && !path.relative(root, real).includes("node_modules") ? [real] : [];
}

/**
 * The files and workspace packages of the repository that a config may load, going by the strings in it and in the
 * files that those name. It runs no code, so it can find too much. `gone` are files that count though they do not exist.
 */
export function findReferences(configFile: string, root: string, gone: ReadonlySet<string>): string[] {
  const files = new Set([configFile]);
  const packages = new Set<string>();
  for (const file of files) {
    if (files.size > MAX_FILES || !isFile(file)) continue;
    const folder = path.dirname(file);
    const matches = readText(file).matchAll(SCRIPT.test(file) ? NAME : NAME_IN_YAML);
    const names = new Set(Array.from(matches, ([, quoted, bare]) => quoted ?? bare));
    for (const name of names) {
      const candidates = ENDINGS.map((ending) => path.resolve(folder, name + ending));
      const found = name.includes(".") && candidates.find((candidate) => gone.has(candidate) || isFile(candidate));
      if (found) files.add(found);
      if (found || name.startsWith(".")) continue;
      for (const linked of packagesFor(name).flatMap((each) => workspacePackage(each, folder, root)))
        packages.add(linked);
    }
  }
  return [...files, ...packages];
}
