// The files that a config or a settings file names. It runs no code, so it can find too much.
import path from "node:path";
import { fromRoot } from "../projects";

/** These keys list the files that a tool works on, and not those that it takes its settings from. */
const WORKED_ON =
  /\b(content|purge|entry|input|include|exclude|ignores|ignoreP\w+|files|setupFiles|paths)["']?\s*:\s*(\[[^\]]*\]|\{[^}]*\}|["'][^"']*["'])|@source\b.*/g;
/** Between the parts of `path.join("..", "shared", "rules.json")`. */
const BETWEEN_PARTS = /["'`]\s*,\s*["'`](?<=\b(?:join|resolve)\([^)]{0,200})/g;
const QUOTED = /(["'`])((?:(?!\1).){1,300})\1/g;
const BARE_WORD = /[\w@.][\w@./+-]*/g;

/** Each string in a text and, where strings need no quotes as in YAML, each word. */
export function namedPathsIn(text: string, { hasBareWords = false } = {}): Set<string> {
  const rest = text.replace(WORKED_ON, "").replace(BETWEEN_PARTS, "/");
  const quoted = Array.from(rest.matchAll(QUOTED), ([, , name]) => name.replace(/^\$\{[^}]*\}/, "."));
  return new Set([...quoted, ...(hasBareWords ? (rest.match(BARE_WORD) ?? []) : [])]);
}

/** The path from the root that a name means in a folder. */
export const resolveNamedPath = (root: string, folder: string, name: string) =>
  fromRoot(root, path.resolve(root, folder, name));
