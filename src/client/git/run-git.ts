import type { SimpleGit } from "simple-git";
import { messageOf, UserError } from "../../shared/errors";
import type { GitContext } from "./context";
import { createSimpleGit, type GitResult, type GitCommand, launchDirectly, launchWithSimpleGit } from "./launchers";
import { FATAL, withRetries } from "./network";

export interface GitOptions {
  /** Written to standard input. It must not be empty: simple-git would leave the stream open, and git would wait. */
  input?: string | Buffer;
  /** Overrides of the environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** `key=value` settings that override the user's. */
  config?: readonly string[];
  /** Git is cut off once it has written more than this. */
  maxOutput?: number;
}

interface GitSetup extends GitContext {
  /** Whether these commands read or fix staged files, so that every millisecond counts. */
  isCommitWaiting?: boolean;
  /** Whether any command may fetch the blobs that it needs. */
  isPartialClone?: boolean;
}

const FIXED_ENVIRONMENT: NodeJS.ProcessEnv = {
  // Unlike LC_ALL, this leaves the character set of the user's filters alone.
  LANGUAGE: "en",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_GLOB_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
};

/** Runs git in one folder. Every call to git goes through here. */
export class Git implements GitSetup {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly log: GitSetup["log"];
  readonly credentials: GitSetup["credentials"];
  readonly isCommitWaiting: GitSetup["isCommitWaiting"];
  readonly isPartialClone: GitSetup["isPartialClone"];

  constructor(setup: GitSetup) {
    this.cwd = setup.cwd;
    this.env = setup.env;
    this.log = setup.log;
    this.credentials = setup.credentials;
    this.isCommitWaiting = setup.isCommitWaiting;
    this.isPartialClone = setup.isPartialClone;
  }

  /** The same git with some variables set; `undefined` removes one. */
  withEnv(overrides: NodeJS.ProcessEnv): Git {
    return new Git({ ...this, env: { ...this.env, ...overrides } });
  }

  in(cwd: string): Git {
    return new Git({ ...this, cwd });
  }

  /** The output of a command that must succeed. */
  async run(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw gitFailure(args[0], result);
    return result.stdout;
  }

  /** The records of a command that ends each with NUL. */
  async records(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).toString().split("\0").slice(0, -1);
  }

  async lines(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).toString().split("\n").slice(0, -1);
  }

  /** Runs a command whose exit status the caller judges. */
  async attempt(args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
    const isFetch = args[0] === "fetch";
    if (!isFetch && !this.isPartialClone) return this.#attemptOnce(args, options);
    const attempt = (env: NodeJS.ProcessEnv) =>
      this.#attemptOnce(args, { ...options, env: { ...options.env, ...env } });
    return withRetries(this, attempt, ({ status }) => (isFetch ? status !== 0 : status === FATAL));
  }

  /** Calls one of simple-git's own functions. These reach no network, and their output is text. */
  async use<Result>(call: (library: SimpleGit) => Promise<Result>): Promise<Result> {
    try {
      return await call(createSimpleGit(this.#launchWith({})));
    } catch (error) {
      throw this.#cannotRun(error);
    }
  }

  async #attemptOnce(args: readonly string[], options: GitOptions): Promise<GitResult> {
    const startedAt = Date.now();
    let result: GitResult;
    try {
      result = await (this.isCommitWaiting ? launchDirectly : launchWithSimpleGit)(args, this.#launchWith(options));
    } catch (error) {
      throw this.#cannotRun(error);
    }
    if ((result.status ?? 0) < 0) throw new GitMissing(result.stderr.split("\n")[0]);
    this.log?.(`git ${args.join(" ")} (exit ${result.status}, ${Date.now() - startedAt} ms)`);
    return result;
  }

  #launchWith({ env, config = [], ...rest }: GitOptions): GitCommand {
    const variables = Object.entries({ ...this.env, ...FIXED_ENVIRONMENT, ...env });
    return {
      ...rest,
      cwd: this.cwd,
      config,
      env: Object.fromEntries(variables.filter(([, value]) => value !== undefined)),
    };
  }

  #cannotRun(cause: unknown): UserError {
    return new UserError(`Cannot run git in ${this.cwd}: ${messageOf(cause).trim()}`, {
      remedy: "Check that the folder exists and that `git status` works in it.",
      cause,
    });
  }
}

export class GitMissing extends UserError {
  constructor(detail: string) {
    super(`Cannot start git (${detail.replace(/^Error: /, "") || "no reason given"}).`, {
      remedy: "Install git and put it on the PATH, or use `--scope all`, which needs no git.",
    });
  }
}

export function gitFailure(command: string, result: GitResult): UserError {
  return new UserError(`git ${command} failed: ${complaintOf(result)}`, {
    remedy: "Mend what git names, check that `git status` works here, and run hunklint again.",
  });
}

/** What git said went wrong, on one line and without its hints. */
export function complaintOf({ status, stderr }: GitResult): string {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
  const errors = lines.flatMap((line) => /^(?:fatal|error): (.*)/.exec(line)?.[1] ?? []);
  if (errors.length > 0) return errors.slice(0, 3).join("; ");
  return lines.at(-1) ?? (status === null ? "a signal ended it" : `exit status ${status}`);
}

export function unexpectedOutput(what: string): UserError {
  return new UserError(`Cannot understand git's ${what}.`, {
    remedy: "Check that `git` on the PATH is git 2.31 or later, and not a wrapper that alters its output.",
  });
}
