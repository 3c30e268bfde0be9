import { existsSync } from "node:fs";
import path from "node:path";
import { installHook, readManifest, relativePath } from "../../client/hook";
import { refuseConflicts, scopeOf, toolsOf } from "../../client/pipeline";
import { createConfigLoader } from "../../host/config";
import { UserError } from "../../shared/errors";
import { configFlagsOf, listOf } from "./config-flags";
import { FLAGS, type Flags } from "./flags";
import { maxWarningsOf } from "./lint-options";

const INSTALL_EVENT = /^(pre|post)?(prepare|install)$/;

/** Installs the hook with these lint options, and returns what to tell the user. */
export async function installCommand(flags: Flags): Promise<string> {
  const cwd = process.cwd();
  const cli = path.resolve(process.argv[1]);
  checkHookFlags(flags);
  const isInstallingPackages = INSTALL_EVENT.test(process.env.npm_lifecycle_event ?? "");
  try {
    return await installHook({
      cwd,
      cli,
      optionsIn: (folder) => hookOptions(flags, (file) => relativePath(folder, path.resolve(cwd, file)) || "."),
      wantsAdvice: !isInstallingPackages,
    });
  } catch (error) {
    // A failure would end `npm ci`, in a Docker build with no .git or for a teammate with another hook.
    if (!(error instanceof UserError) || !(isInstallingPackages || isInPackageScript(cwd))) throw error;
    return `hunklint: The pre-commit hook was not installed. ${error.message}\n${error.remedy}`;
  }
}

/** A script that calls us through `npx` or `npm run` hides its own name. */
function isInPackageScript(cwd: string): boolean {
  return Object.values(readManifest(cwd).scripts ?? {}).some((script) => /\bhunklint install\b/.test(String(script)));
}

/** A mistake here would otherwise stop every commit. */
function checkHookFlags(flags: Flags): void {
  const { scope, prettier, ratchet, "report-silenced": reportSilenced } = flags;
  const options = { scope, staged: true, prettier, ratchet, reportSilenced, tools: listOf(flags.tools) };
  toolsOf(options);
  refuseConflicts(options, scopeOf(options));
  maxWarningsOf(flags);
  // Making a loader reads the flags, and loads no config.
  createConfigLoader({ cwd: process.cwd(), rules: flags.rule, flags: configFlagsOf(flags, []) });
  if (flags.config !== undefined && !existsSync(flags.config)) {
    throw new UserError(`The config file ${flags.config} does not exist.`, { remedy: "Check the spelling." });
  }
}

function hookOptions(flags: Flags, fromProject: (file: string) => string): string[] {
  return Object.entries(flags).flatMap(([name, given]) => {
    const { value: kind, inHook } = FLAGS.get(name)!;
    if (!inHook) return [];
    return [given].flat().flatMap((value) => {
      if (typeof value !== "string") return `--${name}`;
      const word = kind === "FILE" || kind === "FOLDER" ? fromProject(value) : value;
      return word.startsWith("-") ? `--${name}=${word}` : [`--${name}`, word];
    });
  });
}
