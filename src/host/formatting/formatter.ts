import { messageOf, UserError } from "../../shared/errors";
import type { Options, Prettier } from "./installed-prettier";

/** The project's Prettier, with its options for one file. */
export interface Formatter {
  tabWidth: number;
  /** Throws `Unparsable` for a text with a syntax error. */
  format(text: string): Promise<string>;
  /** Prettier's own syntax tree, and the text that its offsets count in. Nothing if this Prettier does not give it. */
  parse(text: string): Promise<{ ast: unknown; text: string } | undefined>;
}

export class Unparsable extends Error {
  constructor(
    message: string,
    readonly place: { line: number; column: number },
  ) {
    super(message);
  }
}

export function createFormatter(prettier: Prettier, options: Options, name: string): Formatter {
  return {
    tabWidth: options.tabWidth ?? 2,
    async format(text) {
      try {
        return await prettier.format(text, options);
      } catch (cause) {
        const [reason] = messageOf(cause).trim().split("\n");
        const { loc } = (cause ?? {}) as { loc?: { start?: { line?: number; column?: number } } };
        if (loc || cause instanceof SyntaxError) {
          const place = { line: Math.max(loc?.start?.line ?? 1, 1), column: Math.max(loc?.start?.column ?? 1, 1) };
          throw new Unparsable(reason.replace(/ \(\d+:\d+\)$/, ""), place);
        }
        throw new UserError(`Prettier failed on ${name}: ${reason}`, {
          remedy: "Check Prettier's config and plugins, or list the file in .prettierignore.",
          cause,
        });
      }
    },
    async parse(text) {
      try {
        return (await prettier.__debug?.parse?.(text, options)) as Awaited<ReturnType<Formatter["parse"]>>;
      } catch {
        return undefined;
      }
    },
  };
}
