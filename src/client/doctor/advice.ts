// The install line and the workflow that suit a repository.
import type { ToolName } from "../../protocol/report";
import type { StagedTask } from "../hook";
import { installSteps, type InstalledTools } from "./toolchain";

export interface RepositoryFacts {
  /** The folder that the command runs in, from the root. Empty for the root. */
  folder: string;
  /** Paths from the root. */
  files: ReadonlySet<string>;
  tools: InstalledTools;
  /** The packages that its manifests name. Others may be installed only as dependencies of these. */
  dependencies: readonly string[];
  hasEslintConfig: boolean;
  /** Whether the sample has errors, which a stricter config would add to. */
  hasOldErrors: boolean;
}

export interface Advice {
  prettier: boolean;
  tools: ToolName[];
  ratchet: boolean;
  daemon: boolean;
  maxWarnings?: string;
}

const toolIn = (name: string) => new RegExp(`(^|[\\s/"'])${name}(?![\\w:.-])`);

/** Tasks that only start others, or do what the hook does by itself. */
const PLUMBING = /\blint-staged\b|^git (add|update-index)\b/;

export const hasSuppressions = ({ files }: RepositoryFacts): boolean =>
  [...files].some((file) => /(^|\/)eslint-suppressions\.json$/.test(file));

export function adviseOn(facts: RepositoryFacts, tasks: readonly StagedTask[]): Advice {
  const { tools: installed, dependencies, hasEslintConfig, hasOldErrors } = facts;
  const isRun = (name: string) => tasks.some(({ command }) => toolIn(name).test(command));
  const has = (tool: keyof InstalledTools, name: string = tool) =>
    Boolean(installed[tool]) && dependencies.includes(name);
  const wanted: Record<ToolName, boolean> = {
    oxlint: has("oxlint"),
    biome: has("biome", "@biomejs/biome"),
    // Nearly every project has TypeScript, and few want to wait for it at each commit.
    tsc: has("typescript") && isRun("tsc"),
    oxfmt: has("oxfmt"),
  };
  const prettier = dependencies.includes("prettier") && !wanted.oxfmt;
  const eslintTasks = tasks.filter(({ command }) => toolIn("eslint").test(command));
  return {
    prettier,
    tools: (Object.keys(wanted) as ToolName[]).filter((tool) => wanted[tool]),
    ratchet: hasOldErrors || hasSuppressions(facts),
    daemon: hasEslintConfig || prettier,
    maxWarnings: eslintTasks.map(({ command }) => /--max-warnings[= ](\d+)/.exec(command)?.[1]).find(Boolean),
  };
}

export function hookOptions({ prettier, tools, ratchet, daemon, maxWarnings }: Advice): string[] {
  return [
    ["--scope", "introduced"],
    prettier ? "--prettier" : [],
    tools.length > 0 ? ["--tools", tools.join(",")] : [],
    ratchet ? "--ratchet" : [],
    maxWarnings ? ["--max-warnings", maxWarnings] : [],
    daemon ? "--daemon" : [],
  ].flat();
}

export function tasksNotReplaced({ prettier, tools }: Advice, tasks: readonly StagedTask[]): StagedTask[] {
  const replaced = ["eslint", "eslint_d", ...(prettier ? ["prettier", "pretty-quick"] : []), ...tools].map(toolIn);
  return tasks.filter(({ command }) => ![PLUMBING, ...replaced].some((pattern) => pattern.test(command)));
}

export function workflowFor({ files, folder }: RepositoryFacts, advice: Advice): string[] {
  const install = installSteps(files, folder);
  const inputs = {
    scope: "affected",
    "working-directory": folder && JSON.stringify(folder),
    prettier: advice.prettier,
    tools: advice.tools.join(","),
    ratchet: advice.ratchet,
    "fail-on": advice.maxWarnings === "0" && "warning",
  };
  return [
    "on: pull_request",
    "permissions: { contents: read, pull-requests: write }",
    "jobs:",
    "  lint:",
    "    runs-on: ubuntu-latest",
    "    steps:",
    "      - uses: actions/checkout@v6",
    `      - run: ${install.commands.join(" && ")}`,
    ...(install.folder === "." ? [] : [`        working-directory: ${JSON.stringify(install.folder)}`]),
    "      - uses: OWNER/hunklint@main",
    "        with:",
    ...Object.entries(inputs).flatMap(([name, value]) => (value ? `          ${name}: ${value}` : [])),
  ];
}
