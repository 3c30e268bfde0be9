import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";

/** Well within Windows' limit on a command line, and few enough for git, which tries every one on every file. */
const MAX_PATHSPEC_LENGTH = 4000;

/** The paths as arguments that save git work, or none if they are too many. Callers must filter the output too. */
export function pathspecOf(paths: readonly string[]): readonly string[] {
  return paths.includes("") || paths.join(" ").length > MAX_PATHSPEC_LENGTH ? [] : paths;
}

/** A path from the root, then each folder above it, ending with "" for the root. */
export function* selfAndFolders(file: string): Generator<string> {
  for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) yield file.slice(0, end);
  yield "";
}

/** The files and folders that narrow a change. */
export class PathSelection {
  /** From the root, with forward slashes. */
  readonly #paths = new Set<string>();
  /** Those that are not on disk, each with its spelling by the user. */
  readonly missing = new Map<string, string>();
  /** The paths, by what all their spellings have in common. */
  readonly #byFolded = new Map<string, string>();
  readonly #root: string;

  constructor(root: string, cwd: string, typedPaths: readonly string[]) {
    const realRoot = realpathSync.native(root);
    this.#root = realRoot;
    const realCwd = realpathSync.native(cwd);
    for (const typed of typedPaths.length > 0 ? typedPaths : ["."]) {
      let absolute = path.resolve(realCwd, typed);
      if (!isOnDisk(absolute) && typed.includes("\\")) absolute = path.resolve(realCwd, typed.replaceAll("\\", "/"));
      const relative = relativeTo(realRoot, resolveFolders(absolute)) ?? relativeTo(realRoot, absolute);
      if (relative === undefined) {
        throw new UserError(`"${typed}" is outside the repository at ${root}.`, {
          remedy: "Run hunklint from the repository that holds it.",
        });
      }
      this.#paths.add(relative);
      this.#byFolded.set(fold(relative), relative);
      if (!isOnDisk(absolute)) this.missing.set(relative, typed);
    }
    this.#refuseNestedRepositories(realRoot);
  }

  get paths(): string[] {
    return [...this.#paths];
  }

  get pathspec(): readonly string[] {
    // Git can ignore case only in ASCII, and does not know that two forms of "é" are one letter.
    return this.paths.some((file) => /\P{ASCII}/u.test(file)) ? [] : pathspecOf(this.paths);
  }

  includes(file: string): boolean {
    for (const candidate of selfAndFolders(file)) if (this.#paths.has(candidate)) return true;
    return [...selfAndFolders(file)].some((candidate) => this.#isAnotherSpelling(candidate));
  }

  /** On macOS and Windows the disk, and so the user, may spell a name in another case or Unicode form than git does. */
  #isAnotherSpelling(known: string): boolean {
    const given = this.#byFolded.get(fold(known));
    if (given === undefined) return false;
    const [one, other] = [given, known].map((name) => identityOf(path.join(this.#root, name)));
    return one && other ? one === other : given.normalize() === known.normalize();
  }

  /** Git lists nothing inside a submodule, which would pass for a clean result. */
  #refuseNestedRepositories(root: string): void {
    const folders = new Set([...this.#paths].flatMap((file) => [...selfAndFolders(file)].slice(1, -1)));
    for (const folder of folders) {
      if (!existsSync(path.join(root, folder, ".git"))) continue;
      throw new UserError(`A path to check is inside "${folder}", which is a repository of its own.`, {
        remedy: `Run hunklint from inside "${folder}".`,
      });
    }
  }
}

const fold = (name: string) => name.normalize().toLowerCase();

function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

function isOnDisk(file: string): boolean {
  try {
    lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

/** Follows symlinks to folders, as git knows files only by their real place. */
function resolveFolders(absolute: string): string {
  if (existsSync(absolute) && statSync(absolute).isDirectory()) return realpathSync.native(absolute);
  const parent = path.dirname(absolute);
  return parent === absolute ? absolute : path.join(resolveFolders(parent), path.basename(absolute));
}

function relativeTo(root: string, absolute: string): string | undefined {
  const parts = path.relative(root, absolute).split(path.sep);
  return parts[0] === ".." || path.isAbsolute(parts.join(path.sep)) ? undefined : parts.join("/");
}
