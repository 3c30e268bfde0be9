import type { Git } from "./run-git";

export interface Branch {
  /** As people write it: `main`, `origin/main`. */
  name: string;
  id: string;
  isRemote?: boolean;
  isCheckedOut?: boolean;
}

/** The branches of a repository that have certain names, here or on a remote, and the remotes' heads. */
export class Branches {
  private constructor(
    /** Each has the full ref, the id, "*" if it is checked out, the ref that it points to, and its upstream. */
    private readonly refs: readonly string[][],
  ) {}

  static async named(git: Git, names: readonly string[]): Promise<Branches> {
    const patterns = names.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]);
    const refs = await listRefs(git, ["refs/remotes/*/HEAD", ...patterns]);
    const unlisted = refs
      .map((ref) => ref[4])
      .filter((upstream) => upstream && !refs.some(([ref]) => ref === upstream));
    return new Branches([...refs, ...(await listRefs(git, unlisted))]);
  }

  /** The names of the branches that the remotes call their default. */
  get remoteDefaults(): string[] {
    return this.remoteHeads.map(({ name }) => name.slice(name.indexOf("/") + 1)).filter((name) => name !== "HEAD");
  }

  get remoteHeads(): Branch[] {
    return this.copiesOf("HEAD");
  }

  /** A branch on each remote, `origin` first; then what the local branch tracks, and the local branch. */
  copiesOf(name: string): Branch[] {
    const onRemotes = this.refs.filter(([ref]) => /^refs\/remotes\/[^/]+\/(.*)/.exec(ref)?.[1] === name);
    const isOrigin = ([ref]: string[]) => Number(ref.startsWith("refs/remotes/origin/"));
    const local = this.refs.filter(([ref]) => ref === `refs/heads/${name}`);
    const upstream = this.refs.filter(([ref]) => ref === local[0]?.[4]);
    return [...onRemotes.sort((one, other) => isOrigin(other) - isOrigin(one)), ...upstream, ...local].map(toBranch);
  }
}

async function listRefs(git: Git, patterns: readonly string[]): Promise<string[][]> {
  if (patterns.length === 0) return [];
  const format = "--format=%(refname)%09%(objectname)%09%(HEAD)%09%(symref)%09%(upstream)";
  return (await git.lines(["for-each-ref", format, ...patterns])).map((line) => line.split("\t"));
}

function toBranch([ref, id, mark, pointsTo]: string[]): Branch {
  const name = (pointsTo || ref).replace(/^refs\/(heads|remotes)\//, "");
  return { name, id, isRemote: ref.startsWith("refs/remotes/"), isCheckedOut: mark === "*" };
}
