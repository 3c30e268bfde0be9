import { UserError } from "../errors";
import { fetchCommits, hasCommit, mergeBase, type FetchOptions } from "../git";
import { mergeBaseOnGitHub } from "../github";
import type { Workflow } from "./workflow";

/** The last is git's own figure for all history. */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** The checkout, which is usually one commit deep. Whatever else is needed is fetched, and no more. */
export class Clone {
  readonly #workflow: Workflow;
  readonly #isShallow: boolean;
  readonly #credentials: FetchOptions;

  constructor(
    readonly cwd: string,
    { workflow, isShallow }: { workflow: Workflow; isShallow: boolean },
  ) {
    this.#workflow = workflow;
    this.#isShallow = isShallow;
    this.#credentials = { serverUrl: workflow.serverUrl, token: workflow.inputs.token };
  }

  async fetchMissing(...ids: string[]): Promise<void> {
    const isPresent = await Promise.all(ids.map((id) => hasCommit(this.cwd, id)));
    const missing = ids.filter((_, index) => !isPresent[index]);
    await fetchCommits(this.cwd, [...new Set(missing)], { ...this.#credentials, depth: 1 });
  }

  /** For a commit that the server may have dropped. */
  canFetch(id: string): Promise<boolean> {
    return succeeds(this.fetchMissing(id));
  }

  /** Where `head` left a commit or a branch of the remote. Nothing if they share no history. */
  async branchPoint(base: { id: string } | { branch: string }, head: string): Promise<string | undefined> {
    const names =
      "id" in base
        ? { api: base.id, remote: base.id, local: base.id }
        : { api: base.branch, remote: `refs/heads/${base.branch}`, local: `refs/remotes/origin/${base.branch}` };
    const { connection } = this.#workflow;
    const known =
      (!this.#isShallow && (await mergeBase(this.cwd, names.local, head))) ||
      (connection && (await mergeBaseOnGitHub(connection, names.api, head)));
    if (known) return known;

    for (const depth of this.#isShallow ? DEPTHS : [undefined]) {
      await fetchCommits(this.cwd, [names.remote, head], { ...this.#credentials, depth });
      const found = await mergeBase(this.cwd, "FETCH_HEAD", head);
      if (found) return found;
    }
    return undefined;
  }
}

async function succeeds(work: Promise<void>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
