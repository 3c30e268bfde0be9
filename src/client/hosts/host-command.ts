import path from "node:path";

/** The program and the arguments that start a host's process. */
export function hostCommand(...args: string[]): [string, string[]] {
  // A limit that the user gave this process is meant for the linting.
  const limits = process.execArgv.filter((flag) => /^--(max[-_]old[-_]space|stack)[-_]size=/.test(flag));
  return [process.execPath, [...limits, path.join(__dirname, "host-process.js"), ...args]];
}
