// Whether a commit will run hunklint, through our script or through a hook manager.
import { accessSync, constants, existsSync } from "node:fs";
import path from "node:path";
import { openHookFile, type HookFile } from "./hook-file";
import { howToJoin } from "./managers";
import { foldersUp } from "./project";
import { readStagedTasks, type StagedTask } from "./staged-tasks";

export interface HookStatus {
  /** A sentence for people. */
  state: string;
  /** Absent if a commit will run hunklint. */
  remedy?: string;
  /** What else is set to run before a commit. */
  otherTasks: StagedTask[];
}

const INSTALLS = new Map([
  ["husky", { sign: /\.husky|husky\.sh/, command: "npx husky" }],
  ["lefthook", { sign: /lefthook/, command: "npx lefthook install" }],
  ["pre-commit", { sign: /pre-commit\.com|\bprek\b/, command: "pre-commit install" }],
  ["simple-git-hooks", { sign: /simple.git.hooks/i, command: "npx simple-git-hooks" }],
]);

const runsHunklint = ({ command }: StagedTask) => /\bhunklint\b/.test(command);

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The places that hooks/pre-commit looks in. */
async function canFindHunklint({ repository, checks, project }: HookFile): Promise<boolean> {
  const { root, git } = repository;
  const starts = [project.folder, ...checks.map(({ folder }) => path.resolve(root, folder))];
  const packages = starts.flatMap((folder) => foldersUp({ root, folder }));
  const places = [
    ...packages.flatMap((at) => [path.join(at, "node_modules/hunklint/dist/cli.js"), path.join(at, ".pnp.cjs")]),
    (await git.attempt(["config", "--get", "hunklint.cli"])).stdout.toString().trim(),
    ...(git.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "hunklint")),
  ];
  return places.some((place) => existsSync(place));
}

async function judge(hook: HookFile, tasks: StagedTask[], options: string[]): Promise<Omit<HookStatus, "otherTasks">> {
  const { owner, shown, file, text, project, repository } = hook;
  const { env } = repository.git;
  const isOurs = owner === "hunklint" || owner === "edited";
  const manager = [...INSTALLS].find(([, { sign }]) => !isOurs && sign.test(`${shown}\n${text}`))?.[0];
  const direct = tasks.filter(({ runner }) => runner === "the hook" || runner === manager);
  const startsLintStaged = direct.some(({ command }) => /\blint-staged\b/.test(command));
  const running = [...direct, ...tasks.filter(({ runner }) => startsLintStaged && runner === "lint-staged")];
  const task = running.find(runsHunklint);

  if (!isOurs && !task) {
    const idle = tasks.find((each) => runsHunklint(each) && INSTALLS.has(each.runner));
    if (idle) {
      const remedy = `Run \`${INSTALLS.get(idle.runner)!.command}\`.`;
      return { state: `${idle.file} names hunklint, but git does not run ${idle.runner} in this clone.`, remedy };
    }
    if (owner === "nobody") return { state: "No pre-commit hook is installed.", remedy: "Run the install line below." };
    return { state: `The hook at ${shown} does not run hunklint.`, remedy: howToJoin(hook, project, options) };
  }
  if (!isExecutable(file)) {
    return { state: `Git skips the hook at ${shown}, which is not executable.`, remedy: `Run \`chmod +x ${shown}\`.` };
  }
  const off = ["HUNKLINT", manager?.toUpperCase() ?? ""].find((name) => env[name] === "0");
  if (off) return { state: `The hook is installed, but ${off}=0 turns it off.`, remedy: `Unset ${off}.` };
  if (isOurs && !(await canFindHunklint(hook))) {
    const remedy = "Install the project's dependencies, or run `hunklint install` again.";
    return { state: `The hook at ${shown} cannot find hunklint.`, remedy };
  }
  return { state: `The hook is installed and will run${task ? `, from ${task.file}` : ` at ${shown}`}.` };
}

/** `optionsFor` gives the lint options that a remedy suggests. */
export async function hookStatus(cwd: string, optionsFor: (tasks: StagedTask[]) => string[]): Promise<HookStatus> {
  const hook = await openHookFile(cwd);
  const isPlainScript =
    hook.owner === "other" && ![...INSTALLS.values()].some(({ sign }) => sign.test(hook.shown + hook.text));
  const tasks = readStagedTasks(hook.project, isPlainScript ? hook.file : undefined);
  const otherTasks = tasks.filter((task) => !runsHunklint(task));
  return { ...(await judge(hook, tasks, optionsFor(otherTasks))), otherTasks };
}
