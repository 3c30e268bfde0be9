import { parse as parseLevn } from "levn";
import type { ConfigFlags } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import type { Flags } from "./flags";

const SEVERITIES = ["off", "warn", "error"];

/** The flags that shape the config, read into data. Nothing if none was given. */
export function configFlagsOf(flags: Flags, paths: readonly string[]): ConfigFlags | undefined {
  const { "stdin-filename": textName } = flags;
  const globals = listOf(flags.global)?.map((entry) => entry.split(":").map((part) => part.trim()));
  const read: ConfigFlags = {
    extensions: listOf(flags.ext)?.map((extension) => extension.replace(/^\.?/, ".")),
    ignorePatterns: flags["ignore-pattern"],
    ignorePath: flags["ignore-path"],
    noIgnore: flags["no-ignore"],
    globals: globals && Object.fromEntries(globals.map(([name, isWritable]) => [name, isWritable === "true"])),
    environments: listOf(flags.env),
    parser: flags.parser,
    parserOptions: flags["parser-options"] && Object.assign({}, ...flags["parser-options"].map(parserOptionsOf)),
    plugins: listOf(flags.plugin),
    resolvePluginsRelativeTo: flags["resolve-plugins-relative-to"],
    noInlineConfig: flags["no-inline-config"],
    reportUnusedDisableDirectives: unusedDirectivesSeverity(flags),
    reportUnusedInlineConfigs: severityOf(flags, "report-unused-inline-configs"),
    suppressionsLocation: flags["suppressions-location"],
  };
  // The paths differ from run to run, which would restart a daemon, so they go along only when they matter.
  if (read.extensions || read.noIgnore) read.namedPaths = textName === undefined ? [...paths] : [textName];
  const given = Object.entries(read).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** ESLint takes `a,b`, `[a, b]` and the flag repeated. */
export function listOf(values: string[] | undefined): string[] | undefined {
  return values?.flatMap((value) => value.split(/[,[\]]/).flatMap((item) => item.trim() || []));
}

function parserOptionsOf(typed: string): object {
  try {
    return parseLevn("Object", typed);
  } catch (cause) {
    throw new UserError(`Cannot read --parser-options "${typed}": ${messageOf(cause)}`, {
      remedy: 'Write them as in --parser-options "ecmaVersion: 2022, sourceType: module".',
      cause,
    });
  }
}

function unusedDirectivesSeverity(flags: Flags): 0 | 1 | 2 | undefined {
  const severity = severityOf(flags, "report-unused-disable-directives-severity");
  return severity ?? (flags["report-unused-disable-directives"] ? 2 : undefined);
}

function severityOf(flags: Flags, name: keyof Flags & `report-unused-${string}`): 0 | 1 | 2 | undefined {
  const typed = flags[name];
  if (typed === undefined) return undefined;
  const severity = ([0, 1, 2] as const).find((level) => typed === SEVERITIES[level] || typed === String(level));
  if (severity !== undefined) return severity;
  throw new UserError(`Cannot read --${name} "${typed}".`, { remedy: "Give off, warn or error." });
}
