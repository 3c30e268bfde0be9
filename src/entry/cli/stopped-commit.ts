const SKIP = "To commit without the check, use `git commit --no-verify`.";

/** What to say last when this exit code makes git give up a commit. Git itself says nothing. */
export function describeStoppedCommit(args: readonly string[], exitCode: number): string | undefined {
  // Git names the index to its hooks. Our script sets the other variable where it lets a failed run pass.
  const { GIT_INDEX_FILE: isInHook, HUNKLINT_MAY_FAIL: mayFail } = process.env;
  const checksCommit = isInHook && (args.includes("--staged") || args.includes("--pre-commit"));
  if (!checksCommit || exitCode === 0) return undefined;
  if (exitCode === 1) {
    return `hunklint: The commit was stopped. Deal with what is listed above, \`git add\` your edits, and commit again. ${SKIP}`;
  }
  return mayFail ? undefined : `hunklint: The commit was stopped, because the check could not be finished. ${SKIP}`;
}
