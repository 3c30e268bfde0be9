import { UserError } from "../../shared/errors";
import { setLocalSetting } from "../git";
import { removeSideFolders } from "../side-folder";
import { adviceFor } from "./advice";
import { openHookFile, writeHookFile, type HookFile } from "./hook-file";
import { howToJoin } from "./managers";
import { relativePath, type HookedPackage } from "./project";
import { HOOK_ARGUMENTS, hookScript, type Check } from "./script";
import { joinWords } from "./shell-words";

/** The script may be committed, so the paths of this machine that it falls back on are in git's config. */
const CLI_SETTING = "hunklint.cli";
const NODE_SETTING = "hunklint.node";

export interface InstallRequest {
  cwd: string;
  /** The path of the command as it was called, since the real path of a package may name its version. */
  cli: string;
  /** The hook's lint options, for a run that starts in this folder. */
  optionsIn(projectFolder: string): string[];
  wantsAdvice: boolean;
}

const scriptFolder = ({ root, folder }: HookedPackage) => (folder === root ? "." : `./${relativePath(root, folder)}`);
const isBelow = (inner: string, outer: string) => inner.startsWith(`${outer}/`);
const nameOf = (folder: string) => (folder === "." ? "the top folder" : `${folder.slice("./".length)}/`);

/** Puts the pre-commit script in place, and returns what to tell the user. */
export async function installHook({ cwd, cli, optionsIn, wantsAdvice }: InstallRequest): Promise<string> {
  const hook = await openHookFile(cwd);
  const { repository, project, shown } = hook;
  const options = optionsIn(project.folder);
  const advice = wantsAdvice ? adviceFor(project, options) : [];
  if (hook.owner === "other") {
    throw new UserError(`There is another pre-commit hook at ${shown}. It was left as it is.`, {
      remedy: [howToJoin(hook, project, options), ...advice].join("\n"),
    });
  }
  if (hook.servesAllRepositories) {
    throw new UserError(
      `Your core.hooksPath makes ${hook.file} the hook of every repository, so it was not installed.`,
      {
        remedy: "Give this repository its own hooks with `git config core.hooksPath .git/hooks`, and install again.",
      },
    );
  }
  const lines =
    hook.owner === "edited"
      ? [`The hook at ${shown} is hunklint's, with changes. It was left as it is.`]
      : [...addCheck(hook, { folder: scriptFolder(project), options }), ...advice];
  await setLocalSetting(repository, CLI_SETTING, cli);
  await setLocalSetting(repository, NODE_SETTING, process.execPath);
  if (wantsAdvice) lines.push("Run `hunklint doctor` to check the set-up, and to compare hunklint with your ESLint.");
  return lines.join("\n");
}

/** Projects side by side share the script. A folder's check takes in those below it, so no file is checked twice. */
function addCheck(hook: HookFile, check: Check): string[] {
  const outer = hook.checks.find(({ folder }) => isBelow(check.folder, folder));
  if (outer) {
    return [
      `The hook at ${hook.shown} was installed from ${nameOf(outer.folder)}, and checks ${nameOf(check.folder)} too.`,
      "It was left as it is. To change it, install from there, or run `hunklint uninstall` first.",
    ];
  }
  const others = hook.checks.filter(({ folder }) => folder !== check.folder && !isBelow(folder, check.folder));
  const checks = [...others, check].sort((one, other) => (one.folder < other.folder ? -1 : 1));
  const isInstalled = hook.text === hookScript(checks);
  // Writing the same text again restores a lost executable bit.
  writeHookFile(hook, checks);
  return [
    isInstalled ? `The hook is already installed at ${hook.shown}.` : `Installed the pre-commit hook at ${hook.shown}.`,
    ...checks.flatMap(describeCheck),
  ];
}

function describeCheck({ folder, options }: Check): string[] {
  const command = `hunklint ${joinWords([...HOOK_ARGUMENTS, ...options])}`;
  if (folder !== ".") return [`For the files in ${nameOf(folder)} only, it runs: ${command}`];
  return options.length > 0 ? [`It runs: ${command}`] : [];
}

/** Removes what `installHook` wrote, and returns what to tell the user. */
export async function uninstallHook(cwd: string): Promise<string> {
  const hook = await openHookFile(cwd);
  const { repository, owner, shown, checks } = hook;
  if (owner === "edited") {
    throw new UserError(`The hook at ${shown} is hunklint's, with changes, so it was not removed.`, {
      remedy: "Keep what you need of it, and delete it by hand.",
    });
  }
  const own = scriptFolder(hook.project);
  const others = checks.filter(({ folder }) => folder !== own);
  if (others.length > 0 && others.length < checks.length) {
    writeHookFile(hook, others);
    return [`The hook at ${shown} no longer checks ${nameOf(own)}.`, ...others.flatMap(describeCheck)].join("\n");
  }
  if (owner === "hunklint") writeHookFile(hook, []);
  for (const setting of [CLI_SETTING, NODE_SETTING]) await setLocalSetting(repository, setting);
  removeSideFolders(repository.root, process.env);
  if (owner === "other") return `The hook at ${shown} is not hunklint's. It was left as it is.`;
  return owner === "hunklint" ? `Removed the pre-commit hook at ${shown}.` : "No pre-commit hook is installed.";
}
