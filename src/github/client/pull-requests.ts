import { NO_DIFF, viewOfPatch, type DiffView } from "../review/diff-view";
import { optional, type Connection } from "./connection";

export interface PullRequest {
  number: number;
  /** The id of its newest commit. */
  head: string;
}

/** The open pull requests from a branch, which is written `owner:branch`. */
export async function pullRequestsFrom({ octokit, repository }: Connection, branch: string): Promise<PullRequest[]> {
  const query = { ...repository, head: branch, state: "open", per_page: 100 } as const;
  const { data } = await octokit.request("GET /repos/{owner}/{repo}/pulls", query);
  return data.map(({ number, head }) => ({ number, head: head.sha }));
}

export async function newestCommit({ octokit, repository }: Connection, pullNumber: number) {
  const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}";
  return (await optional(octokit.request(route, { ...repository, pull_number: pullNumber })))?.data.head?.sha;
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
