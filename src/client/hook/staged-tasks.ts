// The commands that a project's hook managers and lint-staged are set to run before a commit. No config is run.
import path from "node:path";
import { load as parseYaml } from "js-yaml";
import { isFile, readText } from "../../shared/projects";
import { foldersUp, readManifest, relativePath, type HookedPackage } from "./project";

export interface StagedTask {
  runner: "the hook" | "husky" | "lefthook" | "pre-commit" | "simple-git-hooks" | "lint-staged";
  /** Where it is written, from the top of the repository. */
  file: string;
  /** With a script of package.json written out. */
  command: string;
}

const YAML = [".yml", ".yaml", ".json"];
const LEFTHOOK_FILES = ["lefthook", ".lefthook", "lefthook-local", ".config/lefthook"].flatMap((name) =>
  YAML.map((extension) => name + extension),
);
const LINT_STAGED_DATA = ["", ...YAML].map((extension) => `.lintstagedrc${extension}`);
const LINT_STAGED_CODE = [".lintstagedrc", "lint-staged.config"].flatMap((name) =>
  [".js", ".cjs", ".mjs", ".ts"].map((extension) => name + extension),
);

const SCRIPT_CALL = /\b(?:npm|pnpm|yarn|bun)(?: run)?(?: -s| --silent)? ([\w:.-]+)/g;

/** This only shapes advice, so a broken file reads as empty. */
function dataIn(text: string): Record<string, unknown> {
  try {
    return Object(parseYaml(text));
  } catch {
    return {};
  }
}

/** The strings in some data, at any depth. With `keys`, only the values of those. */
function stringsIn(data: unknown, keys?: string[], key = ""): string[] {
  if (typeof data === "string") return !keys || keys.includes(key) ? [data.trim()] : [];
  return Object.entries(Object(data)).flatMap(([inner, value]) => stringsIn(value, keys, inner));
}

const shellCommands = (text: string) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line) && !/^(\.|set|cd|exit|export|if|then|else|fi)(\s|$)/.test(line));

/** In a config that is code: the strings that start like a command, and are no key and no import. */
const commandsInCode = (text: string) =>
  [...text.matchAll(/(?<!from |require\(|import )(["'`])([a-z][\w./-]*(?: (?:(?!\1).)*)?)\1(?!\s*:)/g)].map(
    (match) => match[2],
  );

const READERS: [StagedTask["runner"], files: string[], read: (text: string) => string[]][] = [
  ["husky", [".husky/pre-commit"], shellCommands],
  ["lefthook", LEFTHOOK_FILES, (text) => stringsIn(dataIn(text)["pre-commit"], ["run", "script"])],
  ["pre-commit", [".pre-commit-config.yaml"], (text) => stringsIn(dataIn(text).repos, ["id"])],
  ["simple-git-hooks", ["package.json"], (text) => stringsIn(dataIn(text)["simple-git-hooks"], ["pre-commit"])],
  ["lint-staged", ["package.json"], (text) => stringsIn(dataIn(text)["lint-staged"])],
  ["lint-staged", LINT_STAGED_DATA, (text) => stringsIn(dataIn(text))],
  ["lint-staged", LINT_STAGED_CODE, commandsInCode],
];

/** `plainHook` is the path of a pre-commit script that no manager wrote. */
export function readStagedTasks(project: HookedPackage, plainHook?: string): StagedTask[] {
  const tasksIn = (file: string, folder: string, runner: StagedTask["runner"], read: (text: string) => string[]) => {
    if (!isFile(file)) return [];
    const { scripts = {} } = readManifest(folder);
    const writtenOut = (call: string, name: string) => (Object.hasOwn(scripts, name) ? String(scripts[name]) : call);
    return read(readText(file))
      .flatMap((command) => command.replace(SCRIPT_CALL, writtenOut).split(/\s*&&\s*/))
      .map((command): StagedTask => ({ runner, file: relativePath(project.root, file), command }));
  };
  return [
    ...(plainHook ? tasksIn(plainHook, project.root, "the hook", shellCommands) : []),
    ...foldersUp(project).flatMap((folder) =>
      READERS.flatMap(([runner, names, read]) =>
        names.flatMap((name) => tasksIn(path.join(folder, name), folder, runner, read)),
      ),
    ),
  ];
}
