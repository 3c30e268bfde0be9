// What the command's flags mean for an eslintrc config.
import path from "node:path";
import type { ConfigFlags } from "../../../protocol/messages";
import { UserError } from "../../../shared/errors";
import { isInside } from "../../../shared/projects";
import { resolveFrom } from "../installed-eslint";
import type { EslintrcLibrary } from "./library";
import type { EslintrcSource } from "./source";

/** As in `.gitignore`, a pattern with no slash before its end matches in any folder. */
const matchesAnywhere = (pattern: string) => !pattern.slice(0, -1).includes("/");

/** The flags as options of a config factory that works in `source.cwd`. */
export function factoryOptionsOf(source: EslintrcSource, { IgnorePattern }: EslintrcLibrary) {
  const { cwd, runFolder, rules, flags } = source;
  const { environments, globals, parser, parserOptions, plugins, ignorePatterns } = flags;
  const fromRunFolder = (file?: string) => file && path.resolve(runFolder, file);
  const settings = Object.entries({
    rules,
    globals,
    plugins,
    parserOptions,
    env: environments && Object.fromEntries(environments.map((name) => [name, true])),
    parser: parser && parser !== "espree" ? (resolveFrom(runFolder, parser) ?? parser) : parser,
    ignorePatterns:
      ignorePatterns && isInside(runFolder, cwd)
        ? new IgnorePattern(ignorePatterns, runFolder).getPatternsRelativeTo(cwd)
        : ignorePatterns?.filter(matchesAnywhere),
  }).filter(([, value]) => value !== undefined);
  return {
    cliConfig: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    ignorePath: fromRunFolder(flags.ignorePath),
    resolvePluginsRelativeTo: fromRunFolder(flags.resolvePluginsRelativeTo),
  };
}

/** Whether the file is linted for being in a folder that the run covers, and was not named or matched by a glob. */
export function isFoundInFolder(file: string, { namedPaths = [] }: ConfigFlags, runFolder: string): boolean {
  const named = namedPaths.map((typed) => path.resolve(runFolder, typed));
  return named.length === 0 || (!named.includes(file) && named.some((folder) => isInside(file, folder)));
}

export function refuseFlatFlags({ reportUnusedInlineConfigs }: ConfigFlags): void {
  if (reportUnusedInlineConfigs === undefined) return;
  throw new UserError("--report-unused-inline-configs is for flat configs, and this project has an eslintrc one.", {
    remedy: "Leave it out, or move the config to eslint.config.js.",
  });
}
