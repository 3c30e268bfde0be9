import { inspect } from "node:util";
import { version } from "../../../package.json";
import { guardFileNames } from "../../client/hook";
import { messageOf, UserError } from "../../shared/errors";
import { helpText } from "../help";
import { parseArguments, type Arguments } from "./arguments";
import { asksForDoctor, doctorCommand } from "./doctor-command";
import { FLAGS } from "./flags";
import { lintCommand, printConfigCommand } from "./lint-command";
import { runSubcommand, subcommandOf } from "./subcommands";
import { fitted, type Terminal } from "./terminal";

/** Runs the command, and returns its exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const given = parseArguments(args.includes("--pre-commit") ? guardFileNames(args) : args);
  const { flags, positionals, firstWord } = given;
  if (flags.help || flags.version) {
    await terminal.print(flags.help ? helpText(FLAGS) : `${version}\n`);
    return 0;
  }
  if (asksForDoctor(given)) return doctorCommand(given, terminal);
  const subcommand = subcommandOf(given, firstWord === args[0]);
  if (!subcommand) return check(given, terminal);
  await terminal.print(fitted(await runSubcommand(subcommand, positionals.slice(1), flags), process.stdout));
  return 0;
}

async function check(given: Arguments, terminal: Terminal): Promise<number> {
  const { flags, positionals } = given;
  const reason = reasonToSkip(given);
  if (flags["print-config"] !== undefined) await printConfigCommand(flags["print-config"], flags, terminal);
  else if (reason) terminal.tell(`hunklint: ${reason}`);
  else return lintCommand(flags, positionals, terminal);
  return 0;
}

function reasonToSkip({ flags, positionals }: Arguments): string | undefined {
  // Our own hook script tests the variable itself. This is for a commit through a hook manager.
  const { HUNKLINT, GIT_INDEX_FILE: isCommitting } = process.env;
  if (HUNKLINT === "0" && isCommitting) return "The commit was not checked, because HUNKLINT is 0.";
  if (flags["pass-on-no-patterns"] && positionals.length === 0 && !flags.stdin) {
    return "Nothing was checked, because of --pass-on-no-patterns.";
  }
  return undefined;
}

export function describeFailure(failure: unknown, withStack: boolean): string {
  const remedy =
    failure instanceof UserError
      ? failure.remedy
      : "This is a fault in hunklint, or in a plugin. Run again with --debug to see where, and report it.";
  return `hunklint: ${messageOf(failure)}\n${remedy}${withStack ? `\n\n${inspect(failure)}` : ""}`;
}
