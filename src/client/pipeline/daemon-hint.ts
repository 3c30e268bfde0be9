import { writeFileSync } from "node:fs";
import path from "node:path";
import { isCi, isCommitting, type Repository } from "../git";

const SLOW_MS = 1500;

const HINT =
  "This hook can be faster: add --daemon to its options, as in `hunklint install --daemon`, " +
  "to keep your config loaded between commits. This is said only once.";

/** After the first slow run of a hook in a repository, a notice that there is a daemon. */
export function hintAtDaemon({ gitDir }: Repository, env: NodeJS.ProcessEnv, startedAt: number): string[] {
  if (Date.now() - startedAt < SLOW_MS || isCi(env) || !isCommitting(env)) return [];
  try {
    writeFileSync(path.join(gitDir, "hunklint-daemon-hint"), "", { flag: "wx" });
    return [HINT];
  } catch {
    // It has been said, or it could not be remembered and would be said at every commit.
    return [];
  }
}
