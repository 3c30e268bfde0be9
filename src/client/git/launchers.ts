// The two ways in which a git process is started.
import { spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { simpleGit, type SimpleGit, type SimpleGitOptions } from "simple-git";

export interface GitCommand {
  cwd: string;
  env: NodeJS.ProcessEnv;
  config: readonly string[];
  input?: string | Buffer;
  /** Git is cut off once it has written more than this. */
  maxOutput?: number;
}

export interface GitResult {
  /** `null` if a signal ended git, and negative if it could not be started. */
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

export function createSimpleGit(launch: GitCommand, errors?: SimpleGitOptions["errors"]): SimpleGit {
  return simpleGit({
    baseDir: launch.cwd,
    config: [...launch.config],
    input: () => launch.input,
    // The environment and the settings in it are the user's own, and git must see them as it does in their shell.
    allowEnvironment: Object.keys(launch.env),
    allowConfig: ["*"],
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    // By default output is cut 50 ms after git exits, read or not.
    completion: { onClose: true, onExit: false },
    errors,
  })
    .env(launch.env)
    .outputHandler((_command, stdout) => {
      limit(stdout as Readable, launch.maxOutput);
      // simple-git waits 50 ms after a command that prints nothing, unless it has seen a chunk, even an empty one.
      stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)));
    });
}

/** simple-git's parsers give neither bytes nor the exit status, so these are taken where it asks what is an error. */
export async function launchWithSimpleGit(args: readonly string[], launch: GitCommand): Promise<GitResult> {
  let result: GitResult = { status: -1, stdout: Buffer.alloc(0), stderr: "" };
  await createSimpleGit(launch, (_error, { exitCode, stdOut, stdErr }) => {
    // Taking the chunks away saves simple-git from decoding file contents that nobody reads as a string.
    result = { status: exitCode, stdout: Buffer.concat(stdOut.splice(0)), stderr: `${Buffer.concat(stdErr)}` };
    return undefined;
  }).raw([...args]);
  return result;
}

/**
 * For the commands that a commit waits for. simple-git takes 8 ms to load and adds 1.5 ms to each command, which
 * together is about a sixth of a run with the daemon.
 */
export function launchDirectly(args: readonly string[], { cwd, env, config, input, maxOutput }: GitCommand) {
  const settings = config.flatMap((setting) => ["-c", setting]);
  const stdin = input === undefined ? "ignore" : "pipe";
  const child = spawn("git", [...settings, ...args], { cwd, env, stdio: [stdin, "pipe", "pipe"], windowsHide: true });
  return new Promise<GitResult>((resolve) => {
    const [output, complaints]: Buffer[][] = [[], []];
    child.on("error", (error) => resolve({ status: -1, stdout: Buffer.alloc(0), stderr: error.message }));
    child.on("close", (status) =>
      resolve({ status, stdout: Buffer.concat(output), stderr: `${Buffer.concat(complaints)}` }),
    );
    child.stderr?.on("data", (chunk) => complaints.push(chunk));
    if (child.stdout)
      limit(
        child.stdout.on("data", (chunk) => output.push(chunk)),
        maxOutput,
      );
    // If git ends before it has read everything, its status says why.
    child.stdin?.on("error", () => undefined).end(input);
  });
}

function limit(stdout: Readable, maxOutput: number | undefined): void {
  if (maxOutput === undefined) return;
  let size = 0;
  stdout.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > maxOutput) stdout.destroy();
  });
}
