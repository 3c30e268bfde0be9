import { UserError } from "../../shared/errors";
import { isNotOnServer } from "./network";
import type { Repository } from "./repository";
import { complaintOf } from "./run-git";

/** The server answered, and does not have the commit: a force push dropped it, say. */
export class NotOnServer extends UserError {}

/** Fetches commits, by id or by full ref name, from `origin`. `depth` counts only in a shallow clone. */
export async function fetchCommits({ git, isShallow }: Repository, refs: readonly string[], depth?: number) {
  if (refs.length === 0) return;
  const flags = [
    "--quiet",
    "--no-tags",
    "--no-recurse-submodules",
    ...(isShallow && depth ? [`--depth=${depth}`] : []),
  ];
  const result = await git.attempt(["fetch", ...flags, "--end-of-options", "origin", ...refs], {
    config: ["gc.auto=0", "maintenance.auto=false"],
  });
  if (result.status === 0) return;
  const problem = `Cannot fetch ${refs.join(", ")} from origin: ${complaintOf(result)}`;
  if (isNotOnServer(result)) throw new NotOnServer(problem, { remedy: "Run the job for the branch's latest commit." });
  throw new UserError(problem, {
    remedy:
      "If the server was down, run the job again. Otherwise give the job `contents: read`, " +
      "or set `fetch-depth: 0` on the actions/checkout step.",
  });
}
