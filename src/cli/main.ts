import { inspect } from "node:util";
import { version } from "../../package.json";
import { messageOf, UserError } from "../errors";
import { FLAGS, helpText, parseArguments, type Flags } from "./arguments";
import type { Terminal } from "./terminal";

interface Subcommand {
  maxOperands: number;
  options?: string[];
  run(operands: string[], flags: Flags): string | Promise<string>;
}

const hook = () => require("../hook") as typeof import("../hook");
const rules = () => require("./rules-command") as typeof import("./rules-command");

const SUBCOMMANDS = new Map<string, Subcommand>([
  [
    "install",
    {
      maxOperands: 0,
      options: [...FLAGS].flatMap(([name, { inHook }]) => (inHook ? name : [])),
      run: (_, flags) => (require("./install-command") as typeof import("./install-command")).installCommand(flags),
    },
  ],
  ["uninstall", { maxOperands: 0, run: () => hook().uninstallHook(process.cwd()) }],
  ["rules", { maxOperands: 1, run: ([id]) => rules().describeRules(id) }],
]);

/** Runs the command, and returns its exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const { flags, positionals } = parseArguments(args.includes("--pre-commit") ? hook().guardFileNames(args) : args);
  const [name] = args;
  const subcommand = SUBCOMMANDS.get(name);
  if (flags.help) await terminal.print(helpText());
  else if (flags.version) await terminal.print(`${version}\n`);
  else if (subcommand) await terminal.print(await runSubcommand(subcommand, positionals, flags));
  else {
    const { lintCommand, printConfigCommand } = require("./lint-command") as typeof import("./lint-command");
    if (flags["print-config"] === undefined) return lintCommand(flags, positionals, terminal);
    await printConfigCommand(flags["print-config"], flags, terminal);
  }
  return 0;
}

async function runSubcommand(subcommand: Subcommand, [name, ...operands]: string[], flags: Flags) {
  const { maxOperands, options: known = [], run } = subcommand;
  const options = Object.keys(flags).flatMap((flag) => (["debug", ...known].includes(flag) ? [] : `--${flag}`));
  const [extra] = [...options, ...operands.slice(maxOperands)];
  if (extra === undefined) return `${(await run(operands, flags)).trimEnd()}\n`;
  throw new UserError(`\`hunklint ${name}\` does not take "${extra}".`, {
    remedy: `Leave it out. To check a folder called ${name}, write ./${name}.`,
  });
}

export function describeFailure(failure: unknown, withStack: boolean): string {
  const remedy =
    failure instanceof UserError
      ? failure.remedy
      : "This is a fault in hunklint, or in a plugin. Run again with --debug to see where, and report it.";
  return `hunklint: ${messageOf(failure)}\n${remedy}${withStack ? `\n\n${inspect(failure)}` : ""}`;
}
