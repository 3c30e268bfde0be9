// The text of `eslint-suppressions.json`, in ESLint's format: `{ "src/a.js": { "no-var": { "count": 2 } } }`.
import type { ErrorCounts } from "../../../protocol/report";

/** By path from the file's folder. */
export type Entries = Map<string, ErrorCounts>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function countsOf(file: string, rules: unknown): ErrorCounts {
  if (!isObject(rules)) throw new Error(`the entry for ${JSON.stringify(file)} is not an object.`);
  const counts = Object.entries(rules).map(([ruleId, entry]) => {
    if (isObject(entry) && typeof entry.count === "number") return [ruleId, entry.count];
    throw new Error(`${JSON.stringify(ruleId)} in ${JSON.stringify(file)} has no count.`);
  });
  return Object.fromEntries(counts);
}

/** Throws an error that says what is wrong. */
export function parseSuppressions(text: string): Entries {
  const files: unknown = JSON.parse(text);
  if (!isObject(files)) throw new Error("it does not hold an object.");
  return new Map(Object.entries(files).map(([name, rules]) => [name, countsOf(name, rules)]));
}

/** What becomes of one file's entry. */
export interface EntryUpdate {
  key: string;
  /** For a file that was renamed. */
  newKey?: string;
  /** The counts that fall. A count of 0 takes the rule out. */
  lowered: ErrorCounts;
}

/** The text with these updates, in its own indentation, line ends and order. */
export function withUpdates(text: string, updates: readonly EntryUpdate[]): string {
  const entries = Object.entries(JSON.parse(text) as Record<string, Record<string, { count: number }>>);
  const byKey = new Map(updates.map((update) => [update.key, update]));
  const updated = entries.flatMap(([key, rules]): typeof entries => {
    const update = byKey.get(key);
    if (!update) return [[key, rules]];
    const left = Object.entries(rules).flatMap(([ruleId, entry]) => {
      const count = update.lowered[ruleId] ?? entry.count;
      return count > 0 ? [[ruleId, { ...entry, count }] as const] : [];
    });
    return left.length > 0 ? [[update.newKey ?? key, Object.fromEntries(left)]] : [];
  });
  const wasSorted = entries.every(([key], at) => at === 0 || entries[at - 1][0] < key);
  if (wasSorted) updated.sort(([one], [other]) => (one < other ? -1 : 1));

  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "";
  const json = JSON.stringify(Object.fromEntries(updated), undefined, indent);
  return (text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json) + text.slice(text.trimEnd().length);
}

/** The offset of a file's entry, or of one of its rules. */
export function offsetOf(text: string, key: string, ruleId?: string): number {
  const entry = Math.max(0, text.indexOf(JSON.stringify(key)));
  return ruleId === undefined ? entry : Math.max(entry, text.indexOf(JSON.stringify(ruleId), entry));
}
