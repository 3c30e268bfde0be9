import { UserError } from "../errors";
import { openRepository } from "./repository";
import { complaintOf } from "./run-git";

export interface FetchOptions {
  /** Used only in a shallow clone, so that a full one stays full. */
  depth?: number;
  /** The server that `token` may be sent to. */
  serverUrl?: string;
  token?: string;
}

/** Fetches commits, by id or by full ref name, from `origin`. */
export async function fetchCommits(cwd: string, refs: readonly string[], options: FetchOptions = {}): Promise<void> {
  if (refs.length === 0) return;
  const { git, isShallow } = await openRepository(cwd);
  const depth = isShallow && options.depth ? [`--depth=${options.depth}`] : [];
  const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", ...depth];
  const result = await git.attempt(["fetch", ...flags, "--end-of-options", "origin", ...refs], {
    config: ["gc.auto=0", "maintenance.auto=false"],
    env: { GIT_TERMINAL_PROMPT: "0", ...credentialsEnvironment(options) },
  });
  if (result.status !== 0) {
    throw new UserError(`Cannot fetch ${refs.join(", ")} from origin: ${complaintOf(result)}`, {
      remedy: "Give the job `contents: read`, or set `fetch-depth: 0` on the actions/checkout step.",
    });
  }
}

/** Settings passed in the environment show in no process list and are stored nowhere. */
function credentialsEnvironment({ serverUrl, token }: FetchOptions): NodeJS.ProcessEnv {
  if (!serverUrl || !token) return {};
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    // An empty value clears the header that actions/checkout stored: servers refuse a request with two.
    [`GIT_CONFIG_KEY_${first}`]: key,
    [`GIT_CONFIG_VALUE_${first}`]: "",
    [`GIT_CONFIG_KEY_${first + 1}`]: key,
    [`GIT_CONFIG_VALUE_${first + 1}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`,
  };
}
