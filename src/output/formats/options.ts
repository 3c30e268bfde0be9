export interface FormatOptions {
  color?: boolean;
  /** The terminal's width. Longer lines of code are cut around the finding, and messages are wrapped. */
  columns?: number;
  sarifCategory?: string;
}

export function wantsColor({ isTTY }: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTTY === true && env.TERM !== "dumb";
}
