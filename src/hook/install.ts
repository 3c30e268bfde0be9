import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../errors";
import { findHooksFolder, findRepository, setLocalSetting } from "../git";
import { hookScript, readHook } from "./script";

/** Where the script finds hunklint when it is not in the top folder's node_modules, as in a fresh worktree. */
const CLI_SETTING = "hunklint.cli";

const COMMAND = "node_modules/.bin/hunklint --staged --fix";

/** How to join a hook that a manager generated, by a sign in its text or path. */
const MANAGERS: [sign: RegExp, remedy: string][] = [
  [/lefthook/, `Add a job to lefthook.yml that runs: ${COMMAND} --no-stage`],
  [/pre-commit\.com|\bprek\b/, "Add the hook `hunklint` from hunklint's repository to .pre-commit-config.yaml."],
  [/\.husky|husky\.sh/, `Add this line to .husky/pre-commit: ${COMMAND}`],
];

/** Puts the pre-commit script in place, and returns what to tell the user. */
export async function installHook(cwd: string, { stage }: { stage: boolean }): Promise<string> {
  const { repository, file, shown, servesAllRepositories } = await locateHook(cwd);
  if (servesAllRepositories) {
    throw new UserError(`Your core.hooksPath makes ${file} the hook of every repository, so it was not installed.`, {
      remedy: "Give this repository its own hooks with `git config core.hooksPath .git/hooks`, and install again.",
    });
  }
  const { owner, text } = onHookFile(shown, () => readHook(file));
  if (owner === "other") {
    const manager = MANAGERS.find(([sign]) => sign.test(`${shown}\n${text}`));
    throw new UserError(`There is another pre-commit hook at ${shown}. It was left as it is.`, {
      remedy: manager?.[1] ?? `Move it away, or add this line to it: ${COMMAND} || exit`,
    });
  }
  const script = hookScript({ stage });
  if (owner !== "edited") onHookFile(shown, () => writeScript(file, script));
  // The path as it was called, since the real path of a package may name its version.
  await setLocalSetting(repository, CLI_SETTING, path.resolve(process.argv[1]));
  if (owner === "edited") return `The hook at ${shown} is hunklint's, with changes. It was left as it is.`;
  return text === script ? `The hook is already installed at ${shown}.` : `Installed the pre-commit hook at ${shown}.`;
}

/** Removes the script that `installHook` wrote, and returns what to tell the user. */
export async function uninstallHook(cwd: string): Promise<string> {
  const { repository, file, shown } = await locateHook(cwd);
  const { owner } = onHookFile(shown, () => readHook(file));
  if (owner === "edited") {
    throw new UserError(`The hook at ${shown} is hunklint's, with changes, so it was not removed.`, {
      remedy: "Keep what you need of it, and delete it by hand.",
    });
  }
  if (owner === "hunklint") onHookFile(shown, () => rmSync(file));
  await setLocalSetting(repository, CLI_SETTING);
  if (owner === "other") return `The hook at ${shown} is not hunklint's. It was left as it is.`;
  return owner === "hunklint" ? `Removed the pre-commit hook at ${shown}.` : "No pre-commit hook is installed.";
}

async function locateHook(cwd: string) {
  const repository = await findRepository(cwd);
  if (!repository) {
    throw new UserError(`Cannot find a git repository at ${cwd}.`, {
      remedy: "Run the command in a repository's working tree, with git on the PATH.",
    });
  }
  const { folder, servesAllRepositories } = await findHooksFolder(repository);
  const file = path.join(folder, "pre-commit");
  return { repository, file, shown: path.relative(cwd, file), servesAllRepositories };
}

/** A half-written script would run as a hook that checks nothing. */
function writeScript(file: string, script: string): void {
  const temporary = `${file}.hunklint-${process.pid}`;
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(temporary, script);
    chmodSync(temporary, 0o755);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function onHookFile<T>(shown: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UserError(`Cannot change the hook at ${shown}: ${messageOf(error)}`, {
      remedy: "Check the folder's permissions, and that `git config core.hooksPath` is unset or names a folder.",
      cause: error,
    });
  }
}
