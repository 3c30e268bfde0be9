import { parseArgs } from "node:util";
import { didYouMean, UserError } from "../../shared/errors";
import { NEEDLESS_FLAGS, REPLACED_FLAGS, TWO_WAY_SWITCHES } from "./eslint-flags";
import { FLAGS, type Flags } from "./flags";

export interface Arguments {
  flags: Flags;
  positionals: string[];
  /** The first positional, unless `--` comes before it. */
  firstWord?: string;
}

interface GivenFlag {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

type Values = Record<string, boolean | string | string[]>;

const SEE_HELP = "Run `hunklint --help` for the options.";

export function parseArguments(args: readonly string[]): Arguments {
  const options = [...FLAGS, ...NEEDLESS_FLAGS].map(
    ([name, { value, short }]) => [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
  );
  // Not strict, because its errors cannot name the nearest flag, and it refuses `--max-warnings -1`.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  const flags: Values = {};
  for (const token of tokens) if (token.kind === "option" && !readTwoWaySwitch(token, flags)) readFlag(token, flags);
  const first = tokens.find(({ kind }) => kind !== "option");
  return { flags: flags as Flags, positionals, firstWord: first?.kind === "positional" ? first.value : undefined };
}

/** The last mention wins, so that `npm run lint -- --no-fix` can undo a script's `--fix`. */
function readTwoWaySwitch({ name, value }: GivenFlag, flags: Values): boolean {
  const positive = name.replace(/^no-/, "");
  if (!TWO_WAY_SWITCHES.includes(positive)) return false;
  if (value !== undefined && value !== "true" && value !== "false") throw takesNoValue(name);
  const isOn = (name === positive) === (value !== "false");
  const [chosen, opposite] = isOn ? [positive, `no-${positive}`] : [`no-${positive}`, positive];
  delete flags[opposite];
  if (FLAGS.has(chosen)) flags[chosen] = true;
  return true;
}

function readFlag(given: GivenFlag, flags: Values): void {
  const { name, value, inlineValue } = given;
  const flag = FLAGS.get(name) ?? NEEDLESS_FLAGS.get(name);
  if (!flag) throw unknownFlag(given);
  if (!flag.value && value !== undefined) throw takesNoValue(name);
  if (flag.value && (!value || (!inlineValue && /^-\D/.test(value)))) {
    throw new UserError(`--${name} needs a value.`, { remedy: `Write --${name} ${flag.value}. ${SEE_HELP}` });
  }
  if (!FLAGS.has(name)) return;
  flags[name] = flag.repeats ? [...((flags[name] as string[]) ?? []), value!] : (value ?? true);
}

const takesNoValue = (name: string) => new UserError(`--${name} takes no value.`, { remedy: SEE_HELP });

function unknownFlag({ name, rawName }: GivenFlag): UserError {
  const replacement = REPLACED_FLAGS.get(name);
  if (replacement) return new UserError(`hunklint does not have ESLint's ${rawName}.`, { remedy: replacement });
  const names = [...FLAGS.keys(), ...NEEDLESS_FLAGS.keys()].map((known) => `--${known}`);
  return new UserError(`There is no option "${rawName}".${name.length > 1 ? didYouMean(rawName, names) : ""}`, {
    remedy: `${SEE_HELP} A path that starts with a dash goes after "--".`,
  });
}
