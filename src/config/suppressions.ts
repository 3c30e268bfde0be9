import path from "node:path";
import { messageOf, UserError } from "../errors";
import { foldersUpFrom, isFile, readText } from "./folders";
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

/** The counts in a folder's suppressions file, by absolute path. */
function readSuppressions(folder: string): Map<string, SuppressedCounts> | undefined {
  const file = path.join(folder, FILE_NAME);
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

/** ESLint writes the file where it is run, which can be any folder from the linted file's up to `root`. */
export function createSuppressionsReader(root: string | undefined): (file: string) => SuppressedCounts | undefined {
  const byFolder = new Map<string, Map<string, SuppressedCounts> | undefined>();
  return (file) => {
    for (const folder of foldersUpFrom(path.dirname(file), root)) {
      const counts = cached(byFolder, folder, () => readSuppressions(folder))?.get(file);
      if (counts) return counts;
    }
    return undefined;
  };
}
