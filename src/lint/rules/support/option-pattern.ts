/** Compiles an option that holds a regular expression, which a schema cannot check. An empty one means none. */
export function optionPattern(option: string, source: string | undefined): RegExp | undefined {
  try {
    return source ? new RegExp(source, "u") : undefined;
  } catch (cause) {
    throw new Error(`Its option "${option}" must be corrected in the config. ${(cause as Error).message}`, { cause });
  }
}
