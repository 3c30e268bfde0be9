// The changed files that say how code is judged, as opposed to the code.
import path from "node:path";
import { hasConfigName } from "../../../shared/projects";
import { decodeSource } from "../../../shared/text";
import type { Change, ChangedFile, ChangeEntry } from "../../git";
import { MAX_FILE_BYTES } from "../select-files";

const LOCKFILE = /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|(yarn|bun|deno)\.lockb?)$/;
/** Only data: a script such as `app.config.ts` may be code that others import. A config's scripts are found by loading. */
const TOOL_SETTINGS =
  /^([tj]sconfig.*\.json|\.?biome\.jsonc?|\.editorconfig|\.[a-z-]+(rc|ignore)(\.\w+)?|(eslint|prettier|oxlint|oxfmt)\.config\.\w+)$/;
/** A file that is only extended can have any name. */
const WRITTEN_LIKE_SETTINGS = /"(compilerOptions|linter|jsPlugins|rules)"\s*:\s*[[{]|"correctness"\s*:/;

const pathsOf = ({ path: file, oldPath = file }: ChangeEntry) => [...new Set([file, oldPath])];
const isEslintConfig = (file: string) => hasConfigName(file) || path.posix.basename(file) === ".eslintignore";

/** Whether the first is an ESLint config in a folder that holds the second. Both are paths from the root. */
export function governs(config: string, file: string): boolean {
  return isEslintConfig(config) && file.startsWith(config.slice(0, config.lastIndexOf("/") + 1));
}

/** Lockfiles and the settings of linters, formatters and the compiler. */
export async function findChangedSettings(change: Change): Promise<string[]> {
  const isNamedSo = (entry: ChangeEntry) =>
    pathsOf(entry).some((file) => [LOCKFILE, TOOL_SETTINGS].some((pattern) => pattern.test(path.posix.basename(file))));
  const entries = await change.allEntries();
  const data = entries.filter((entry) => !isNamedSo(entry) && /(?<!(^|\/)package)\.jsonc?$/.test(entry.path));
  const read = data.length > 0 ? await change.read(data, { oldSide: false, maxBytes: MAX_FILE_BYTES }) : [];
  const extended = read.filter(({ bytes }) => bytes && WRITTEN_LIKE_SETTINGS.test(decodeSource(bytes).text));
  return [...entries.filter(isNamedSo), ...extended].flatMap(pathsOf);
}

/** ESLint's configs, and the files that they load. `configInputs` are absolute paths. */
export async function findChangedConfigs(change: Change, configInputs: readonly string[]) {
  const inputs = new Set(configInputs);
  const isLoaded = (file: string) => inputs.has(path.join(change.root, file));
  const entries = (await change.allEntries()).filter((entry) =>
    pathsOf(entry).some((file) => isEslintConfig(file) || isLoaded(file)),
  );
  const files = entries.length > 0 ? await change.read(entries, { oldSide: true, maxBytes: MAX_FILE_BYTES }) : [];
  return files
    .filter(saysSomethingElse)
    .flatMap((entry) =>
      pathsOf(entry).map((file) => ({ path: file, isLoaded: isLoaded(file), isAdded: entry.status === "added" })),
    );
}

/** A config that only moved has taken its files along. And ESLint reads each package.json that it passes, for two keys. */
function saysSomethingElse({ path: file, status, hunks, bytes, oldBytes }: ChangedFile): boolean {
  if (path.posix.basename(file) === "package.json") return eslintFieldsOf(bytes) !== eslintFieldsOf(oldBytes);
  return status !== "renamed" || hunks.length > 0;
}

function eslintFieldsOf(manifest: Uint8Array | undefined): string {
  try {
    const { eslintConfig, eslintIgnore } = manifest ? JSON.parse(decodeSource(manifest).text) : {};
    return JSON.stringify([eslintConfig, eslintIgnore]);
  } catch {
    return "";
  }
}
