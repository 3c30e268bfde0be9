import type { ResolvedConfig } from "../../lint/engine";
import type { RuleInfo, ToolName } from "../../protocol/report";

/** A project's formatter, with its options for one file. */
export interface Formatter {
  /** What messages call it. */
  name: string;
  /** Of its findings and its fixes. */
  ruleId: string;
  rule: RuleInfo;
  /** Set if it runs under `--tools`. */
  tool?: ToolName;
  /** Where the user lists the files that it is to leave alone, such as `.prettierignore`. */
  ignoreList: string;
  /** The file's path, whose extension tells the language. */
  path: string;
  tabWidth: number;
  /** Throws `Unparsable` for a text with a syntax error. */
  format(text: string): Promise<string>;
  /** The same with no plugins, as far as the language allows. */
  formatWithoutPlugins?(text: string): Promise<string>;
  /** Its syntax tree of a language other than JavaScript and TypeScript, and the text that its offsets count in. */
  parse?(text: string): Promise<{ ast: unknown; text: string } | undefined>;
  /** Whether a lint rule that is on runs this same formatter on the file, perhaps with other options. */
  isRunByRule?(config: ResolvedConfig): boolean;
}

export class Unparsable extends Error {
  constructor(
    message: string,
    readonly place: { line: number; column: number },
  ) {
    super(message);
  }
}

export async function ifParsable(formatting: Promise<string | undefined>): Promise<string | undefined> {
  try {
    return await formatting;
  } catch (error) {
    if (error instanceof Unparsable) return undefined;
    throw error;
  }
}

/** Prettier's second pass can still change a text, as when it joins a chain of calls that the first pass broke. */
const MAX_FORMAT_PASSES = 5;

/** A text that formatting leaves as it is. Nothing if the formatter goes on changing its own output, or refuses it. */
export async function formatUntilStable(format: Formatter["format"], text: string): Promise<string | undefined> {
  let [previous, current]: (string | undefined)[] = [text, await format(text)];
  for (let pass = 1; current !== previous; pass++) {
    if (current === undefined || pass === MAX_FORMAT_PASSES) return undefined;
    [previous, current] = [current, await ifParsable(format(current))];
  }
  return current;
}

/** For one job, in which the same text comes up again and again. */
export function rememberingResults(formatter: Formatter): Formatter {
  const { format, formatWithoutPlugins, parse } = formatter;
  return {
    ...formatter,
    format: rememberingByText(format),
    formatWithoutPlugins: formatWithoutPlugins && rememberingByText(formatWithoutPlugins),
    parse: parse && rememberingByText(parse),
  };
}

export function rememberingByText<Result>(work: (text: string) => Promise<Result>): (text: string) => Promise<Result> {
  const results = new Map<string, Promise<Result>>();
  return (text) => results.get(text) ?? results.set(text, work(text)).get(text)!;
}
