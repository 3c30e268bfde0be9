import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { ConfigLoaderOptions } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import { foldersUpFrom, isFile, readText } from "../../shared/projects";
import { cached, isDictionary, show, type Dictionary } from "./values";

/** For each rule, how many of its errors a file may have. */
export type SuppressedCounts = Dictionary<number>;

const FILE_NAME = "eslint-suppressions.json";

function countsOf(file: string, rules: unknown): SuppressedCounts {
  if (!isDictionary(rules)) throw new Error(`the entry for ${show(file)} is not an object.`);
  const counts = Object.entries(rules).map(([ruleId, entry]) => {
    if (isDictionary(entry) && typeof entry.count === "number") return [ruleId, entry.count];
    throw new Error(`${show(ruleId)} in ${show(file)} has no count.`);
  });
  return Object.fromEntries(counts);
}

/** The counts in a suppressions file whose paths start from `folder`, by absolute path. */
function readSuppressions(
  folder: string,
  file = path.join(folder, FILE_NAME),
): Map<string, SuppressedCounts> | undefined {
  if (!isFile(file)) return undefined;
  try {
    const files: unknown = JSON.parse(readText(file));
    if (!isDictionary(files)) throw new Error("it does not hold an object.");
    return new Map(Object.entries(files).map(([name, rules]) => [path.resolve(folder, name), countsOf(name, rules)]));
  } catch (cause) {
    throw new UserError(`Cannot read ${file}: ${messageOf(cause)}`, {
      remedy: "Correct the file, or delete it and write it again with `eslint --suppress-all`.",
      cause,
    });
  }
}

/** `--suppressions-location` names the file, or a folder in which ESLint chose a name for it. */
function findGivenFile(location: string): string {
  if (isFile(location)) return location;
  const names = existsSync(location) ? readdirSync(location).filter((name) => name.startsWith("suppressions_")) : [];
  if (names.length === 1) return path.join(location, names[0]);
  throw new UserError(`There is ${names.length > 1 ? "more than one" : "no"} suppressions file at ${location}.`, {
    remedy: "Give the file's path to --suppressions-location. `eslint --suppress-all` writes it.",
  });
}

type SuppressionsReader = (file: string) => SuppressedCounts | undefined;

/** ESLint writes the file where it is run, which can be any folder from the linted file's up to `root`. */
export function createSuppressionsReader(options?: ConfigLoaderOptions | string): SuppressionsReader {
  const {
    root,
    cwd,
    runFolder = cwd,
    flags,
  }: ConfigLoaderOptions = typeof options === "object" ? options : { root: options, cwd: "" };
  if (flags?.suppressionsLocation !== undefined) {
    const given = readSuppressions(runFolder, findGivenFile(path.resolve(runFolder, flags.suppressionsLocation)));
    return (file) => given?.get(file);
  }
  const byFolder = new Map<string, Map<string, SuppressedCounts> | undefined>();
  return (file) => {
    for (const folder of foldersUpFrom(path.dirname(file), root)) {
      const counts = cached(byFolder, folder, () => readSuppressions(folder))?.get(file);
      if (counts) return counts;
    }
    return undefined;
  };
}
