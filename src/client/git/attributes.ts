import type { Git } from "./run-git";

/** Each is "set", "unset" or a value. One that no `.gitattributes` mentions is absent. */
type Attributes = Record<string, string | undefined>;

const GENERATED = "linguist-generated";

/** By path from the root, for the files that have any of the attributes `names`. */
export async function attributesOf(git: Git, files: readonly string[], names: readonly string[]) {
  const found = new Map<string, Attributes>();
  if (files.length === 0) return found;
  const input = files.map((file) => `${file}\0`).join("");
  const records = await git.records(["check-attr", "-z", "--stdin", ...names], { input });
  for (let at = 0; at < records.length; at += 3) {
    const [file, name, value] = records.slice(at, at + 3);
    if (value !== "unspecified") found.set(file, { ...found.get(file), [name]: value });
  }
  return found;
}

/** Those of `files` that `.gitattributes` marks as generated. */
export async function findGenerated(git: Git, files: readonly string[]): Promise<Set<string>> {
  const marked = [...(await attributesOf(git, files, [GENERATED]))];
  return new Set(marked.flatMap(([file, { [GENERATED]: value }]) => (value === "set" || value === "true" ? file : [])));
}
