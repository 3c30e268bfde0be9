import type { getOctokit } from "@actions/github";

export type Octokit = ReturnType<typeof getOctokit>;

export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  timeout(milliseconds: number): AbortSignal;
}

export interface ConnectionOptions {
  owner: string;
  repo: string;
  graphqlUrl?: string;
  log(line: string): void;
  clock?: Clock;
}

/** What Octokit throws. A connection that failed has status 500 and no response. */
interface RequestFailure {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | number | undefined> };
}

const SECOND = 1000;
const PAUSE_BETWEEN_WRITES = SECOND;
const REQUEST_TIMEOUT = 60 * SECOND;
const MAX_RATE_LIMIT_WAIT = 300 * SECOND;
const MAX_RATE_LIMIT_RETRIES = 4;
const MAX_SERVER_ERROR_RETRIES = 2;

const systemClock: Clock = {
  now: () => Date.now(),
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  timeout: (milliseconds) => AbortSignal.timeout(milliseconds),
};

/** Octokit's `request` option for a write whose caller decides afresh, after any failure, what to send. */
export const SEND_ONCE = { isSentOnce: true };

/** The HTTP status of a failed request. Anything else that was thrown is a bug, and is thrown on. */
export function statusOf(thrown: unknown): number {
  const { status } = thrown as RequestFailure;
  if (typeof status !== "number") throw thrown;
  return status;
}

/** For a request that the run can do without. */
export async function optional<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    statusOf(error);
    return undefined;
  }
}

/** How long GitHub asks us to wait; nothing if the failure is not a rate limit. */
function rateLimitWait({ status, message = "", response }: RequestFailure, retries: number, now: number) {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  const retryAfter = Number(headers["retry-after"]) * SECOND;
  const untilReset = Number(headers["x-ratelimit-reset"]) * SECOND - now;
  if (retryAfter >= 0) return retryAfter;
  if (headers["x-ratelimit-remaining"] === "0" && !Number.isNaN(untilReset)) return Math.max(untilReset, SECOND);
  // A secondary limit can come as a 403 with neither header. GitHub documents no other sign of it than the message.
  return status === 429 || /rate limit|abuse/i.test(message) ? 60 * SECOND * 2 ** retries : undefined;
}

export function isRateLimit(thrown: unknown): boolean {
  return rateLimitWait(thrown as RequestFailure, 0, 0) !== undefined;
}

/** Whether the token may not do this. GitHub answers 404 where it would rather not say that the thing exists. */
export function isRefusal(thrown: unknown): boolean {
  return [403, 404].includes(statusOf(thrown)) && !isRateLimit(thrown);
}

/** For a reply that answers nothing. It is handled as a 5xx is: the request may or may not have taken effect. */
function noAnswer(message: string): Error {
  return Object.assign(new Error(message), { status: 502 });
}

/** Octokit gives a body that was cut off as a string, and its pager takes an empty one, or a 409, for an empty list. */
async function wholeReply<Reply extends { status: number; data: unknown }>(send: () => Promise<Reply>): Promise<Reply> {
  const reply = await send().catch((error: RequestFailure) => {
    throw error.status === 409 ? noAnswer(error.message ?? "Conflict") : error;
  });
  const { status, data } = reply;
  const isJson = typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
  if (status !== 204 && !isJson) throw noAnswer("The reply was cut off, or is not JSON.");
  return reply;
}

/**
 * One repository's API, with GitHub's pacing rules applied to every request. Octokit's retry plugin is not used
 * because it resends a write after a 5xx, and such a write may have landed.
 */
export class Connection {
  readonly octokit: Octokit;
  readonly repository: { owner: string; repo: string };
  readonly clock: Clock;
  readonly log: (line: string) => void;
  readonly #graphqlUrl: string | undefined;
  #nextWriteAt = 0;
  #waitLeft = MAX_RATE_LIMIT_WAIT;

  constructor(octokit: Octokit, { owner, repo, graphqlUrl, log, clock = systemClock }: ConnectionOptions) {
    this.octokit = octokit;
    this.repository = { owner, repo };
    this.clock = clock;
    this.log = log;
    this.#graphqlUrl = graphqlUrl;
    octokit.hook.wrap("request", (send, options) => {
      const isRead = options.method === "GET" || String(options.query).startsWith("query");
      const attempt = async () => {
        options.request.signal = clock.timeout(REQUEST_TIMEOUT);
        return wholeReply(async () => send(options));
      };
      if (options.request.isSentOnce) return this.#paced(attempt);
      // Doing these twice is the same as doing them once.
      const mayRepeat = isRead || options.method === "DELETE" || options.method === "PUT";
      return this.#withRetries(mayRepeat, isRead ? attempt : () => this.#paced(attempt));
    });
  }

  get hasGraphql(): boolean {
    return this.#graphqlUrl !== undefined;
  }

  /** Nothing needs GraphQL, so any failure gives `undefined`. Its rate limit and refusals come as a 200 with errors. */
  async graphql<Data>(query: string, variables: object = {}): Promise<Data | undefined> {
    if (this.#graphqlUrl === undefined) return undefined;
    const response = await optional(this.octokit.request({ method: "POST", url: this.#graphqlUrl, query, variables }));
    return response?.data?.errors ? undefined : (response?.data?.data ?? undefined);
  }

  /** Returns whether it waited. It does not for another kind of failure, or when the run has waited long enough. */
  async waitOutRateLimit(error: unknown, retries: number): Promise<boolean> {
    const wait = rateLimitWait(error as RequestFailure, retries, this.clock.now());
    if (wait === undefined || wait > this.#waitLeft || retries >= MAX_RATE_LIMIT_RETRIES) return false;
    this.#waitLeft -= wait;
    this.log(`GitHub's rate limit was reached. Waiting ${Math.ceil(wait / SECOND)} s.`);
    await this.clock.sleep(wait);
    return true;
  }

  async #withRetries<T>(mayRepeat: boolean, send: () => Promise<T>): Promise<T> {
    for (let retries = 0; ; retries++) {
      try {
        return await send();
      } catch (error) {
        if (await this.waitOutRateLimit(error, retries)) continue;
        if (!mayRepeat || statusOf(error) < 500 || retries >= MAX_SERVER_ERROR_RETRIES) throw error;
        await this.clock.sleep(SECOND * 2 ** retries);
      }
    }
  }

  async #paced<T>(write: () => Promise<T>): Promise<T> {
    const pause = this.#nextWriteAt - this.clock.now();
    if (pause > 0) await this.clock.sleep(pause);
    try {
      return await write();
    } finally {
      this.#nextWriteAt = this.clock.now() + PAUSE_BETWEEN_WRITES;
    }
  }
}
