// The files that a config or a settings file names. It runs no code, so it can find too much.
import path from "node:path";
import { fromRoot } from "../projects";

const entriesOf = (keys: string) =>
  new RegExp(String.raw`\b(?:${keys})["']?\s*:\s*(?:\[[^\]]*\]|\{[^}]*\}|["'][^"']*["'])`, "g");

/** These choose among files, and lead to none. */
const FILTERS = entriesOf(String.raw`files|exclude|ignores|ignoreP\w+`);
/** These lead to the sources that a tool works on, and not to its settings. */
const SOURCES = entriesOf("content|purge|entry|input|include|setupFiles|paths|alias");
/** Between the parts of `path.join("..", "shared", "rules.json")`. */
const BETWEEN_PARTS = /["'`]\s*,\s*["'`](?<=\b(?:join|resolve)\([^)]{0,200})/g;
const QUOTED = /(["'`])((?:(?!\1).){1,300})\1/g;
const BARE_WORD = /[\w@.][\w@./+-]*/g;

/** Each string in a text and, where strings need no quotes as in YAML, each word. */
export function namedPathsIn(text: string, { hasBareWords = false } = {}): Set<string> {
  const rest = text.replace(FILTERS, "").replace(BETWEEN_PARTS, "/");
  const quoted = Array.from(rest.matchAll(QUOTED), ([, , name]) => name.replace(/^\$\{[^}]*\}/, "."));
  return new Set([...quoted, ...(hasBareWords ? (rest.match(BARE_WORD) ?? []) : [])]);
}

/** A settings file's text without the parts that name sources. */
export const withoutSources = (text: string) => text.replace(SOURCES, "").replace(/@source\b.*/g, "");

/** The path from the root that a name means in a folder. */
export const resolveNamedPath = (root: string, folder: string, name: string) =>
  fromRoot(root, path.resolve(root, folder, name));
