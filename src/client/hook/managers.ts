import { existsSync } from "node:fs";
import { dependenciesOf, launcherOf, relativePath, type HookedPackage } from "./project";
import { HOOK_ARGUMENTS } from "./script";
import { joinWords } from "./shell-words";

interface ManagerSetup {
  /** The project's folder from the top of the repository. Empty for the top itself. */
  folder: string;
  launcher: string[];
  options: readonly string[];
}

const command = ({ launcher, options }: ManagerSetup, ...more: string[]) =>
  joinWords([...launcher, ...HOOK_ARGUMENTS, ...more, ...options]);

const shellLine = (setup: ManagerSetup) =>
  setup.folder ? `(cd ${joinWords([`./${setup.folder}`])} && ${command(setup)})` : command(setup);

const yamlString = (text: string) => (/^\w[\w ./=-]*$/.test(text) ? text : JSON.stringify(text));

function lefthookJob(setup: ManagerSetup): string[] {
  const stages = !setup.options.includes("--no-stage");
  return [
    "Add this job to lefthook.yml:",
    "pre-commit:",
    "  jobs:",
    "    - name: hunklint",
    ...(setup.folder ? [`      root: ${yamlString(`${setup.folder}/`)}`] : []),
    `      run: ${yamlString(stages ? command(setup, "--lefthook") : command(setup))}`,
    ...(stages ? ["      stage_fixed: true"] : []),
  ];
}

function preCommitEntry({ folder, options }: ManagerSetup): string[] {
  return [
    "Add hunklint's repository to .pre-commit-config.yaml, with:",
    "hooks:",
    "  - id: hunklint",
    ...(options.length > 0 ? [`    args: ${JSON.stringify(options)}`] : []),
    ...(folder ? [`    files: ${JSON.stringify(`^${folder.replace(/[^\w/-]/g, "\\$&")}/`)}`] : []),
  ];
}

/** Each manager is known by a sign in the path or the text of the hook that it generated. */
const MANAGERS: [sign: RegExp, instructions: (setup: ManagerSetup, hookPath: string) => string[]][] = [
  [/lefthook/, lefthookJob],
  [/pre-commit\.com|\bprek\b/, preCommitEntry],
  [
    /\.husky|husky\.sh/,
    (setup, hookPath) => {
      const file = `${/^.*\.husky(?=\/)/.exec(hookPath)?.[0] ?? ".husky"}/pre-commit`;
      return [`Add this line to ${file}:`, shellLine(setup)];
    },
  ],
  [
    /simple.git.hooks/i,
    (setup) => ['Add this to "simple-git-hooks" in package.json:', `"pre-commit": ${JSON.stringify(shellLine(setup))}`],
  ],
];

const plainHook = (setup: ManagerSetup) => ["Move it away, or add this line to it:", `${shellLine(setup)} || exit`];

/** Git ignores husky's own folder, so it stays in each clone after the team has dropped husky. */
function isLeftByHusky(hookPath: string, project: HookedPackage): boolean {
  const script = hookPath.replace(/(?<=\.husky\/)_\//, "");
  return script !== hookPath && !existsSync(script) && !dependenciesOf(project).includes("husky");
}

/** What to add to someone else's hook, or to its manager's config, so that it runs hunklint with these options. */
export function howToJoin(
  hook: { shown: string; text: string },
  project: HookedPackage,
  options: readonly string[],
): string {
  if (isLeftByHusky(hook.shown, project)) {
    return "husky left it behind, and it runs nothing. Run `git config --unset core.hooksPath`, and install again.";
  }
  const setup = { folder: relativePath(project.root, project.folder), launcher: launcherOf(project), options };
  const [, instructions = plainHook] = MANAGERS.find(([sign]) => sign.test(`${hook.shown}\n${hook.text}`)) ?? [];
  const [intro, ...lines] = instructions(setup, hook.shown);
  return [intro, ...lines.map((line) => `  ${line}`)].join("\n");
}
