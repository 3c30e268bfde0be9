// Why no base can be found, each with the command that fetches what is missing. We fetch nothing unasked.
import { UserError } from "../../shared/errors";
import type { Branch } from "./branches";
import type { TargetBranch } from "./ci";
import type { Repository } from "./repository";

const ON_GITHUB = "On GitHub, `fetch-depth: 0` on the actions/checkout step does the same.";

export async function unknownRef(repository: Repository, flag: string, ref: string): Promise<UserError> {
  const problem = `${flag} ${JSON.stringify(ref)} names no commit in this`;
  if (!repository.isShallow) {
    return new UserError(`${problem} repository.`, {
      remedy: "Check the spelling with `git branch --all`, or run `git fetch` if it is only on the remote.",
    });
  }
  const remedy = `Check the spelling. If it is right: ${await fetchRemedy(repository, branchIn(ref))}`;
  return new UserError(`${problem} shallow clone.`, { remedy });
}

export async function branchNotFetched(repository: Repository, { branch, variable }: TargetBranch): Promise<UserError> {
  return new UserError(
    `${variable} names the target branch ${JSON.stringify(branch)}, which this clone does not have.`,
    {
      remedy: await fetchRemedy(repository, branch),
    },
  );
}

export async function noDefaultBranch(repository: Repository, name: string | undefined): Promise<UserError> {
  const instead = "Or name a base with --base: `--base HEAD` checks only uncommitted changes.";
  return new UserError("Cannot tell which commits to check: this clone has no default branch to compare with.", {
    remedy: `${await fetchRemedy(repository, name ?? "HEAD")} ${instead}`,
  });
}

export async function noMergeBase(repository: Repository, tip: string, base: Branch, nameOnRemote?: string) {
  const problem = `Cannot find where ${tip} branched from "${base.name}"`;
  if (repository.isShallow) {
    const branch = nameOnRemote ?? (base.isRemote ? base.name.slice(base.name.indexOf("/") + 1) : branchIn(base.name));
    return new UserError(`${problem}: this clone is shallow.`, { remedy: await fetchRemedy(repository, branch) });
  }
  return new UserError(`${problem}: they share no history.`, {
    remedy: "Name a commit of this branch with --base; `--base HEAD` checks what is not committed yet.",
  });
}

/** The branch that a ref seems to mean. Nothing for an id, or an expression such as `HEAD~3`. */
function branchIn(ref: string): string | undefined {
  return /^[\da-f]{7,}$|^HEAD\b|[~^:\s]|^$/.test(ref) ? undefined : ref.replace(/^(refs\/remotes\/)?origin\//, "");
}

/** `HEAD` stands for the remote's default branch, whatever its name. */
async function fetchRemedy({ git, isShallow }: Repository, branch: string | undefined): Promise<string> {
  const remotes = (await git.use((library) => library.getRemotes())).map(({ name }) => name);
  const remote = remotes.length === 0 || remotes.includes("origin") ? "origin" : remotes[0];
  const source = branch === "HEAD" ? branch : `refs/heads/${branch}`;
  const refspec = branch ? [`+${source}:refs/remotes/${remote}/${branch}`] : [];
  const command = ["git", "fetch", ...(isShallow ? ["--unshallow"] : []), remote, ...refspec].map(asShellWord);
  return `Run \`${command.join(" ")}\` first.${git.env.GITHUB_ACTIONS ? ` ${ON_GITHUB}` : ""}`;
}

function asShellWord(word: string): string {
  return /^[\w+:/.@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
