// Quoted globs among the paths. Git is given the folders that they start in, and the change is then narrowed.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { Minimatch } from "minimatch";
import { UserError } from "../../shared/errors";
import type { Change } from "../git";

export interface PathsWithGlobs {
  /** What to read the change for: files and folders only. */
  paths: readonly string[];
  /** The change without the files that no path or glob selects. */
  narrow<Read extends Change>(change: Read): Promise<Read>;
}

interface Selector {
  typed: string;
  /** Files and folders that hold all that it selects. */
  starts: string[];
  isGlob: boolean;
  /** Takes a path from the working folder, with forward slashes. */
  selects(file: string): boolean;
}

const GLOB_SYNTAX = /[*?[{]|[!@+]\(/;

const fromFolder = (cwd: string, file: string) => path.relative(cwd, path.resolve(cwd, file)).split(path.sep).join("/");

function nearestOnDisk(file: string): string {
  return existsSync(file) || path.dirname(file) === file ? file : nearestOnDisk(path.dirname(file));
}

function pathSelector(cwd: string, typed: string): Selector {
  const absolute = path.resolve(cwd, typed);
  // Git knows a file only by its real place, so a link to a folder is followed.
  const inside = path.join(existsSync(absolute) ? realpathSync.native(absolute) : absolute, path.sep);
  const selects = (file: string) => path.join(cwd, file, path.sep).startsWith(inside);
  return { typed, starts: [typed], isGlob: false, selects };
}

function globSelector(cwd: string, typed: string): Selector {
  const glob = new Minimatch(fromFolder(cwd, typed), { dot: true, nonegate: true, nocomment: true });
  const starts = glob.set.map((parts) => {
    const firstWildcard = parts.findIndex((part) => typeof part !== "string");
    return nearestOnDisk(path.resolve(cwd, ...(parts.slice(0, firstWildcard) as string[])));
  });
  // A name such as `app/[id].js` may also be that of a file which only git has.
  const asPath = pathSelector(cwd, typed);
  return { typed, starts, isGlob: true, selects: (file) => glob.match(file) || asPath.selects(file) };
}

/**
 * A glob that matches no changed file is normal. One that matches no file at all is refused, as a mistyped path is,
 * unless `allowUnmatched` is set for `--no-error-on-unmatched-pattern`.
 */
export function readGlobs(cwd: string, typedPaths: readonly string[], allowUnmatched = false): PathsWithGlobs {
  const isMissing = (typed: string) => !existsSync(path.resolve(cwd, typed));
  const isGlob = (typed: string) => GLOB_SYNTAX.test(typed) && isMissing(typed);
  if (!typedPaths.some(allowUnmatched ? isMissing : isGlob)) return { paths: typedPaths, narrow: async (all) => all };

  const selectors = typedPaths.map((typed) => (isGlob(typed) ? globSelector : pathSelector)(cwd, typed));
  const starts = selectors.flatMap((selector) => selector.starts);
  return {
    paths: [...new Set(allowUnmatched ? starts.map((start) => nearestOnDisk(path.resolve(cwd, start))) : starts)],
    async narrow(change) {
      const fromCwd = (file: string) => fromFolder(cwd, path.join(change.root, file));
      const isSelected = (fromRoot: string) => {
        const file = fromCwd(fromRoot);
        return selectors.some(({ selects }) => selects(file));
      };
      const entries = change.entries.filter((entry) => isSelected(entry.path));
      const unmatchedIn = (files: string[]) => (selector: Selector) => !files.some(selector.selects);
      const changed = entries.map((entry) => fromCwd(entry.path));
      const idle = allowUnmatched ? [] : selectors.filter((selector) => selector.isGlob).filter(unmatchedIn(changed));
      const unmatched = idle.length > 0 && idle.find(unmatchedIn(((await change.listFiles?.()) ?? []).map(fromCwd)));
      if (!unmatched) return { ...change, entries, isSelected };
      throw new UserError(`No file to lint matches "${unmatched.typed}".`, {
        remedy: "Check the pattern, which starts from the current folder, or add --no-error-on-unmatched-pattern.",
      });
    },
  };
}
