/** A failure that the user can mend. Entry points print its message and remedy, with no stack trace, and exit 2. */
export class UserError extends Error {
  override readonly name: string = "UserError";
  readonly remedy: string;

  constructor(message: string, { remedy, cause }: { remedy: string; cause?: unknown }) {
    super(message, { cause });
    this.remedy = remedy;
  }
}

/** Configs, parsers and rules can throw anything, not only errors. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === "string" ? message : String(thrown);
}
