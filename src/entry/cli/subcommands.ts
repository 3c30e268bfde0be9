import { existsSync } from "node:fs";
import { uninstallHook } from "../../client/hook";
import { didYouMean, UserError } from "../../shared/errors";
import { describeRules } from "../help";
import type { Arguments } from "./arguments";
import { daemonCommand } from "./daemon-command";
import { DOCTOR } from "./doctor-command";
import { FLAGS, type Flags } from "./flags";
import { installCommand } from "./install-command";
import { columnsOf } from "./terminal";

interface Subcommand {
  maxOperands: number;
  takesHookFlags?: true;
  /** Returns what to print. */
  run(operands: string[], flags: Flags): string | Promise<string>;
}

const SUBCOMMANDS = new Map<string, Subcommand>([
  ["install", { maxOperands: 0, takesHookFlags: true, run: (_, flags) => installCommand(flags) }],
  ["uninstall", { maxOperands: 0, run: () => uninstallHook(process.cwd()) }],
  ["daemon", { maxOperands: 1, run: ([action]) => daemonCommand(action) }],
  ["rules", { maxOperands: 1, run: ([id]) => describeRules(id, columnsOf(process.stdout)) }],
]);

/** The name of the subcommand to run, if any. After an option, a word is a path if there is such a file or folder. */
export function subcommandOf({ firstWord: word, flags }: Arguments, isFirstArgument: boolean): string | undefined {
  if (word === undefined || flags["pre-commit"]) return undefined;
  if (SUBCOMMANDS.has(word) && isFirstArgument) return word;
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return undefined;
  if (SUBCOMMANDS.has(word)) return word;
  if (!flags["no-error-on-unmatched-pattern"]) refuseMistyped(word);
  return undefined;
}

function refuseMistyped(word: string): void {
  const suggestion = word !== DOCTOR && didYouMean(word, [...SUBCOMMANDS.keys(), DOCTOR]);
  if (!suggestion) return;
  throw new UserError(`There is no command, file or folder "${word}".${suggestion}`, {
    remedy: `Run \`hunklint --help\` for the commands. For a path that only git has, write ./${word}.`,
  });
}

export async function runSubcommand(name: string, operands: string[], flags: Flags): Promise<string> {
  const { maxOperands, takesHookFlags, run } = SUBCOMMANDS.get(name)!;
  const isTaken = (flag: string) => flag === "debug" || (takesHookFlags && FLAGS.get(flag)!.inHook);
  const options = Object.keys(flags).flatMap((flag) => (isTaken(flag) ? [] : `--${flag}`));
  const [extra] = [...options, ...operands.slice(maxOperands)];
  if (extra === undefined) return `${(await run(operands, flags)).trimEnd()}\n`;
  throw new UserError(`\`hunklint ${name}\` does not take "${extra}".`, {
    remedy: `Leave it out. To check a folder called ${name}, write ./${name}.`,
  });
}
