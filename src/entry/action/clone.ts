import { statSync } from "node:fs";
import path from "node:path";
import {
  fetchCommits,
  findMergeBase,
  findPresentCommit,
  findRepository,
  type GitContext,
  NotOnServer,
  parentsOf,
  type Repository,
  UntrustedRepository,
  withTrustedFolders,
} from "../../client/git";
import { mergeBaseOnGitHub } from "../../output/github";
import { UserError } from "../../shared/errors";
import type { Workflow } from "./workflow";

/** The last is git's own figure for all history. */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** Lends `work` the checkout around the step's working directory. */
export async function withClone<Result>(workflow: Workflow, work: (clone: Clone) => Promise<Result>): Promise<Result> {
  const { workspace, inputs, serverUrl } = workflow;
  const cwd = path.resolve(workspace, inputs.workingDirectory);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`The input \`working-directory\` names no folder: ${cwd}.`, {
      remedy: "Give a path from the top of the workspace, and run actions/checkout before this step.",
    });
  }
  const credentials = inputs.token ? { serverUrl, token: inputs.token } : undefined;
  const context = { cwd, env: { ...process.env }, credentials };
  let clone: Clone;
  try {
    clone = await openClone(workflow, context);
  } catch (error) {
    if (!(error instanceof UntrustedRepository)) throw error;
    // In a container job another user owns the checkout, whose top may be any of these folders.
    const steps = path.relative(workspace, cwd).split(path.sep);
    const folders = [workspace, ...steps.map((_, at) => path.join(workspace, ...steps.slice(0, at + 1)))];
    return withTrustedFolders(context, folders, async (trusting) => work(await openClone(workflow, trusting)));
  }
  return work(clone);
}

async function openClone(workflow: Workflow, context: GitContext): Promise<Clone> {
  const repository = await findRepository(context);
  if (repository) return new Clone(context, repository, workflow);
  throw new UserError(`There is no git repository at ${context.cwd}.`, {
    remedy: "Run actions/checkout before this step. In a container, install git before that.",
  });
}

/** The checkout, which is usually one commit deep. Whatever else is needed is fetched, and no more. */
export class Clone {
  constructor(
    /** It holds the token, so it is for git alone. */
    readonly context: GitContext,
    private readonly repository: Repository,
    private readonly workflow: Workflow,
  ) {}

  get head(): string | undefined {
    return this.repository.head;
  }

  async fetchMissing(...ids: string[]): Promise<void> {
    const present = await Promise.all(ids.map((id) => findPresentCommit(this.repository.git, id)));
    await fetchCommits(this.repository, [...new Set(ids.filter((_, index) => !present[index]))], 1);
  }

  /** For a commit that the server may have dropped. An outage is an error, since it must not change the verdict. */
  async canFetch(id: string): Promise<boolean> {
    try {
      await this.fetchMissing(id);
      return true;
    } catch (error) {
      if (error instanceof NotOnServer) return false;
      throw error;
    }
  }

  async parentsOf(id: string): Promise<string[]> {
    return (await this.canFetch(id)) ? parentsOf(this.repository.git, id) : [];
  }

  /** Where `head` left a commit or a branch of the remote. Nothing if they share no history. */
  async branchPoint(base: { id: string } | { branch: string }, head: string): Promise<string | undefined> {
    const names =
      "id" in base
        ? { api: base.id, remote: base.id, local: base.id }
        : { api: base.branch, remote: `refs/heads/${base.branch}`, local: `refs/remotes/origin/${base.branch}` };
    const { connection } = this.workflow;
    const { isShallow } = this.repository;
    const known =
      (!isShallow && (await this.#mergeBase(names.local, head))) ||
      (connection && (await mergeBaseOnGitHub(connection, names.api, head)));
    if (known) return known;

    for (const depth of isShallow ? DEPTHS : [undefined]) {
      await fetchCommits(this.repository, [names.remote, head], depth);
      const found = await this.#mergeBase("FETCH_HEAD", head);
      if (found) return found;
    }
    return undefined;
  }

  async #mergeBase(...refs: [string, string]): Promise<string | undefined> {
    const { git } = this.repository;
    const [one, other] = await Promise.all(refs.map((ref) => findPresentCommit(git, ref)));
    return one && other && findMergeBase(git, one, other);
  }
}
