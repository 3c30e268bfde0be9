import { messageOf, UserError } from "../../shared/errors";

/** Parsers, scope analysis and many rules recurse, and Node's stack holds little more than this. */
export const MAX_DEPTH = 1500;

export class TooDeep extends UserError {
  override readonly name = "TooDeep";

  constructor() {
    super(`Its code is nested too deeply to check (the limit is ${MAX_DEPTH} levels, and fewer for brackets).`, {
      remedy: "Split the deepest expression, or ignore the file if it is generated.",
    });
  }
}

/** Acorn turns the error into one of its own. */
export function isStackOverflow(error: unknown): boolean {
  return /^(?:Maximum call stack size exceeded|Not enough stack space to parse input)/.test(messageOf(error));
}

export class RuleCrash extends UserError {
  override readonly name = "RuleCrash";
  readonly ruleId: string;

  constructor(cause: unknown, { ruleId, filename, line }: { ruleId: string; filename: string; line?: number }) {
    const place = line === undefined ? `while starting on ${filename}` : `at ${filename}:${line}`;
    super(`The rule "${ruleId}" crashed ${place}: ${messageOf(cause)}`, {
      remedy: "Update the rule's package or report this to its authors. Until then, turn the rule off for this file.",
      cause,
    });
    this.ruleId = ruleId;
  }
}
