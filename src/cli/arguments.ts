import { parseArgs } from "node:util";
import { didYouMean, UserError } from "../errors";

interface Flag {
  /** What its value is called in the help. Absent for a switch. */
  value?: string;
  short?: string;
  repeats?: true;
  /** Whether `hunklint install` takes it for the hook. */
  inHook?: true;
  help: string;
}

export const FLAG_GROUPS = {
  "Which change (default: the working tree against the merge base with the default branch)": {
    base: { value: "REF", help: "compare with the merge base of REF" },
    head: { value: "REF", help: "check this commit, read from git with no checkout" },
    staged: { help: "check the index against HEAD" },
    scope: { inHook: true, value: "SCOPE", help: "lines (default), introduced, files or all" },
    "pre-commit": { help: "check what the pre-commit framework means by the paths" },
    shard: { value: "I/N", help: "check only part I of N of the files" },
    stdin: { help: "check the whole text on standard input" },
    "stdin-filename": { value: "FILE", help: "the name and config to give that text" },
  },
  Fixing: {
    fix: { help: "apply the safe fixes; with --staged, stage them too" },
    "unsafe-fixes": { inHook: true, help: "count the fixes that can change behaviour as well" },
    prettier: { inHook: true, help: "also check the formatting, with the project's Prettier" },
    "no-stage": { inHook: true, help: "with --staged --fix: leave the fixes unstaged, and exit 1" },
  },
  Config: {
    config: { inHook: true, value: "FILE", short: "c", help: "use this ESLint config" },
    "no-config-lookup": { inHook: true, help: "do not look for eslint.config.*" },
    "no-eslintrc": { inHook: true, help: "do not look for .eslintrc*" },
    rule: { inHook: true, value: "RULE", repeats: true, help: 'set a rule, as in "quotes: [error, double]"' },
    rulesdir: { inHook: true, value: "FOLDER", repeats: true, help: "load more rules from this folder" },
    "print-config": { value: "FILE", help: "print the config of a file, and check nothing" },
  },
  Output: {
    format: {
      value: "NAME",
      short: "f",
      help: "stylish (default), json, sarif, review, github, gitlab, rdjson, patch",
    },
    "output-file": { value: "FILE", short: "o", help: "write the report to this file" },
    quiet: { inHook: true, help: "report errors only" },
    "max-warnings": { inHook: true, value: "N", help: "exit 1 on more than N warnings" },
  },
  Other: {
    concurrency: { value: "N", help: "threads to lint with: a number, auto (default) or off" },
    daemon: { inHook: true, help: "lint in a background process that stays warm" },
    debug: { help: "print the stack trace of a failure" },
    version: { short: "v", help: "print the version" },
    help: { short: "h", help: "print this help" },
  },
} satisfies Record<string, Record<string, Flag>>;

type Group = (typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS];
type ValueOf<F> = F extends { repeats: true } ? string[] : F extends { value: string } ? string : boolean;
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type Flags = { [Name in keyof Intersection<Group>]?: ValueOf<Intersection<Group>[Name]> };

export const FLAGS = new Map<string, Flag>(Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)));
const SEE_HELP = "Run `hunklint --help` for the options.";

export function parseArguments(args: readonly string[]): { flags: Flags; positionals: string[] } {
  const options = [...FLAGS].map(([name, { value, short, repeats = false }]) => {
    return [name, { type: value ? "string" : "boolean", multiple: repeats, ...(short && { short }) }] as const;
  });
  // Not strict, because its errors cannot name the nearest flag, and it refuses `--max-warnings -1`.
  const parsed = parseArgs({ args: [...args], options: Object.fromEntries(options), strict: false, tokens: true });
  for (const token of parsed.tokens) if (token.kind === "option") checkFlag(token);
  return { flags: parsed.values as Flags, positionals: parsed.positionals };
}

function checkFlag(given: { name: string; rawName: string; value?: string; inlineValue?: boolean }): void {
  const { name, rawName, value, inlineValue } = given;
  const flag = FLAGS.get(name);
  if (!flag) {
    const names = [...FLAGS.keys()].map((known) => `--${known}`);
    const nearest = name.length > 1 ? didYouMean(rawName, names) : "";
    throw new UserError(`There is no option "${rawName}".${nearest}`, {
      remedy: `${SEE_HELP} A path that starts with a dash goes after "--".`,
    });
  }
  if (!flag.value && value !== undefined) throw new UserError(`--${name} takes no value.`, { remedy: SEE_HELP });
  if (flag.value && (!value || (!inlineValue && /^-\D/.test(value)))) {
    throw new UserError(`--${name} needs a value.`, { remedy: `Write --${name} ${flag.value}: ${flag.help}.` });
  }
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => {
    const rows = Object.entries<Flag>(flags).map(([name, { value = "", short, help }]) => {
      return `  ${`${short ? `-${short}, ` : ""}--${name} ${value}`.padEnd(24)}${help}`;
    });
    return [`${title}:`, ...rows].join("\n");
  });
  return `Lints what a git change touched, with your ESLint config.

Usage:
  hunklint [options] [paths...]
  hunklint install [options]  put the pre-commit hook in place
  hunklint uninstall      take it out again
  hunklint rules [ID]     list the built-in rules, or explain one

${groups.join("\n\n")}

Exit 0: no error in scope. 1: errors, or too many warnings. 2: could not do the job.
`;
}
