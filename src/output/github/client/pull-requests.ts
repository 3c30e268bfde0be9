import { NO_DIFF, viewOfPatch, type DiffView } from "../review/diff-view";
import { optional, type Connection } from "./connection";

export interface PullRequest {
  number: number;
  /** The ids of its newest commit, and of a commit on its target branch. */
  head: string;
  base?: string;
}

const HEAD_OF_PULL = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { headRefOid } }
}`;

/** The open pull requests from a branch, which is written `owner:branch`. */
export async function pullRequestsFrom({ octokit, repository }: Connection, branch: string): Promise<PullRequest[]> {
  const query = { ...repository, head: branch, state: "open", per_page: 100 } as const;
  const pulls = await octokit.paginate("GET /repos/{owner}/{repo}/pulls", query);
  return pulls.map(({ number, head, base }) => ({ number, head: head.sha, base: base?.sha }));
}

/** Throws if neither API tells. */
export async function newestCommit(connection: Connection, number: number): Promise<string> {
  const { octokit, repository } = connection;
  try {
    const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}";
    return (await octokit.request(route, { ...repository, pull_number: number })).data.head.sha;
  } catch (error) {
    type Data = { repository?: { pullRequest?: { headRefOid: string } } };
    const data = await connection.graphql<Data>(HEAD_OF_PULL, { ...repository, number });
    const head = data?.repository?.pullRequest?.headRefOid;
    if (head === undefined) throw error;
    return head;
  }
}

/** The commit that a branch points at, if GitHub tells. `ref` starts with `refs/heads/`. */
export async function tipOfBranch({ octokit, repository }: Connection, ref: string): Promise<string | undefined> {
  const route = "GET /repos/{owner}/{repo}/git/ref/{ref}";
  return (await optional(octokit.request(route, { ...repository, ref: ref.slice("refs/".length) })))?.data.object.sha;
}

export async function mergeBaseOnGitHub(connection: Connection, base: string, head: string) {
  const { octokit, repository } = connection;
  const route = "GET /repos/{owner}/{repo}/compare/{basehead}";
  const response = await optional(octokit.request(route, { ...repository, basehead: `${base}...${head}` }));
  return response?.data.merge_base_commit?.sha;
}

/** The diff that GitHub displays for each path. It displays none for a huge or binary file, or past 3,000 files. */
export async function diffViews({ octokit, repository }: Connection, pullNumber: number, paths: readonly string[]) {
  const views = new Map<string, DiffView>(paths.map((path) => [path, NO_DIFF]));
  const wanted = new Set(paths);
  if (wanted.size === 0) return views;
  const query = { ...repository, pull_number: pullNumber, per_page: 100 };
  for await (const page of octokit.paginate.iterator("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", query)) {
    for (const { filename, patch } of page.data) {
      if (wanted.delete(filename) && patch) views.set(filename, viewOfPatch(patch));
    }
    if (wanted.size === 0) break;
  }
  return views;
}
