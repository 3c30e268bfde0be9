import { realpathSync } from "node:fs";
import { messageOf, UserError } from "../errors";
import type { GitContext } from "./context";

export interface GitOptions {
  /** Written to standard input. It must not be empty: simple-git would leave the stream open, and git would wait. */
  input?: string | Buffer;
  /** Overrides of the environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** `key=value` settings that override the user's. */
  config?: readonly string[];
}

export interface GitResult {
  /** `null` if a signal ended git. */
  status: number | null;
  stdout: Buffer;
  stderr: string;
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

const trustedFolders = new Set<string>();

/** Lets this process use a repository that another user owns, as in a container job. Stores nothing. */
export function trustFolder(folder: string): void {
  trustedFolders.add(realpathSync.native(folder).replaceAll("\\", "/"));
}

/** Runs git in one folder. Every call to git goes through here. */
export class Git implements GitContext {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly log: GitContext["log"];

  constructor(context: GitContext | string, oldEnv: NodeJS.ProcessEnv = {}) {
    const { cwd, env, log } = typeof context === "string" ? { cwd: context, env: oldEnv, log: undefined } : context;
    this.cwd = cwd;
    this.env = env;
    this.log = log;
  }

  /** The same git with some variables set; `undefined` removes one. */
  withEnv(overrides: NodeJS.ProcessEnv): Git {
    return new Git({ ...this, env: { ...this.env, ...overrides } });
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
  async attempt(args: readonly string[], { input, env, config = [] }: GitOptions = {}): Promise<GitResult> {
    const { simpleGit } = require("simple-git") as typeof import("simple-git");
    const merged = Object.entries({ ...this.env, ...FIXED_ENVIRONMENT, ...env });
    const environment = Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    const startedAt = Date.now();
    let result: GitResult | undefined;
    try {
      await simpleGit({
        baseDir: this.cwd,
        config: [...config, ...[...trustedFolders].map((folder) => `safe.directory=${folder}`)],
        input: () => input,
        // The environment and the settings in it are the user's own, and git must see them as it does in their shell.
        allowEnvironment: Object.keys(environment),
        allowConfig: ["*"],
        unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
        // By default output is cut 50 ms after git exits, read or not.
        completion: { onClose: true, onExit: false },
        errors(_error, { exitCode, stdOut, stdErr }) {
          // Taking the chunks away saves simple-git from decoding file contents that nobody reads as a string.
          result = { status: exitCode, stdout: Buffer.concat(stdOut.splice(0)), stderr: `${Buffer.concat(stdErr)}` };
          return undefined;
        },
      })
        .env(environment)
        // simple-git waits 50 ms after a command that prints nothing, unless it has seen a chunk, even an empty one.
        .outputHandler((_command, stdout) => stdout.once("end", () => stdout.emit("data", Buffer.alloc(0))))
        .raw([...args]);
    } catch (error) {
      throw new UserError(`Cannot run git in ${this.cwd}: ${messageOf(error)}`, {
        remedy: "Check that the folder exists and that `git status` works in it.",
        cause: error,
      });
    }
    if (!result || (result.status ?? 0) < 0) throw new GitMissing(result?.stderr.split("\n")[0]);
    this.log?.(`git ${args.join(" ")} (exit ${result.status}, ${Date.now() - startedAt} ms)`);
    return result;
  }
}

export class GitMissing extends UserError {
  constructor(detail = "no reason given") {
    super(`Cannot start git (${detail.replace(/^Error: /, "")}).`, {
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
