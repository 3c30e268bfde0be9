// How a command that may reach the network is tried again: a fetch, and in a partial clone any that reads a blob.
import { isCi } from "./ci";
import type { GitContext } from "./context";
import type { GitResult } from "./launchers";

/** Three tries, as actions/checkout makes. */
const DELAYS_MS = [0, 500, 2000];

/** The status of `die()`. Others are answers, such as "they differ". */
export const FATAL = 128;

/** The first is the protocol's own word, which no server translates. */
const NOT_ON_SERVER = /not our ref|unadvertised object|couldn't find remote ref/;

/** Whether the server itself said that it lacks what was asked for. Any other failure may be an outage. */
export function isNotOnServer({ stderr }: GitResult): boolean {
  return NOT_ON_SERVER.test(stderr);
}

/** Tries with the token and with the clone's own credentials. Outside CI there is one try, since git may prompt. */
export async function withRetries(
  context: GitContext,
  attempt: (env: NodeJS.ProcessEnv) => Promise<GitResult>,
  hasFailed: (result: GitResult) => boolean,
): Promise<GitResult> {
  if (!context.credentials && !isCi(context.env)) return attempt({});
  const ways = context.credentials ? [tokenEnvironment(context.env, context.credentials), {}] : [{}];
  let firstFailure: GitResult | undefined;
  for (const delay of DELAYS_MS) {
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
    for (const way of ways) {
      const result = await attempt({ GIT_TERMINAL_PROMPT: "0", ...way });
      if (!hasFailed(result) || isNotOnServer(result)) return result;
      firstFailure ??= result;
    }
  }
  return firstFailure!;
}

/** Settings passed in the environment show in no process list and are stored nowhere. */
function tokenEnvironment(env: NodeJS.ProcessEnv, { serverUrl, token }: NonNullable<GitContext["credentials"]>) {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    // An empty value clears the header that actions/checkout stored: servers refuse a request with two.
    [`GIT_CONFIG_KEY_${first}`]: key,
    [`GIT_CONFIG_VALUE_${first}`]: "",
    [`GIT_CONFIG_KEY_${first + 1}`]: key,
    [`GIT_CONFIG_VALUE_${first + 1}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`,
  };
}
