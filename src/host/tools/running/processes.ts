import { spawn, type ChildProcess } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { messageOf, UserError } from "../../../shared/errors";
import { shorten } from "../../../shared/text";
import type { Adapter, Output } from "../adapter";
import type { Installed } from "./installed";

/** Each `tsc` can take gigabytes. */
const MAX_PROCESSES = 4;
/** A tool gets more time for more files. */
const FILES_PER_SECOND = 10;
const MAX_QUOTED_LENGTH = 2000;
/** The largest delay that a timer takes. */
const MAX_MILLISECONDS = 2 ** 31 - 1;
/** These make a tool print in another way, or lead it to the repository that git runs a hook for. */
const WITHHELD = ["FORCE_COLOR", "TERM_PROGRAM", "TERMINAL_EMULATOR", "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"];

interface Call {
  args: readonly string[];
  cwd: string;
  fileCount: number;
}

/** The tools' processes and temporary folders. None outlasts the run. */
export class Processes {
  readonly #running = new Set<ChildProcess>();
  readonly #waiting: (() => void)[] = [];
  readonly #env: NodeJS.ProcessEnv;
  #free = Math.max(2, Math.min(MAX_PROCESSES, availableParallelism()));
  #temporary: string | undefined;
  #folderCount = 0;
  #isClosed = false;

  constructor(env: NodeJS.ProcessEnv) {
    this.#env = { ...env, NO_COLOR: "1" };
    for (const name of WITHHELD) delete this.#env[name];
  }

  async exec(adapter: Adapter, installed: Installed, call: Call): Promise<Output> {
    if (this.#free-- <= 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      this.#refuseIfClosed();
      return await this.#spawn(adapter, installed, call);
    } finally {
      this.#free++;
      this.#waiting.shift()?.();
    }
  }

  temporaryFolder(): string {
    this.#refuseIfClosed();
    this.#temporary ??= realpathSync.native(mkdtempSync(path.join(tmpdir(), "hunklint-tools-")));
    const folder = path.join(this.#temporary, String(this.#folderCount++));
    mkdirSync(folder);
    return folder;
  }

  close(): void {
    this.#isClosed = true;
    for (const child of this.#running) end(child);
    if (this.#temporary) rmSync(this.#temporary, { recursive: true, force: true, maxRetries: 3 });
  }

  /** When one tool has failed, the work of the others is still under way. */
  #refuseIfClosed(): void {
    if (this.#isClosed) throw new Error("The run has ended.");
  }

  #spawn(adapter: Adapter, { command: [executable, ...first] }: Installed, { args, cwd, fileCount }: Call) {
    const seconds = this.#timeLimitOf(adapter, fileCount);
    const child = spawn(executable, [...first, ...args], {
      cwd,
      env: this.#env,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    this.#running.add(child);
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk: Buffer) => chunks.push(chunk));
      return () => stripVTControlCharacters(Buffer.concat(chunks).toString());
    });

    let timer: NodeJS.Timeout;
    return new Promise<Output>((resolve, reject) => {
      const fail = (what: string, remedy: string) =>
        reject(new UserError(`${adapter.title} ${what}${quote({ stdout: stdout(), stderr: stderr() })}`, { remedy }));
      const giveUp = () => {
        fail(`did not finish in ${seconds} s`, "If it needs longer, set HUNKLINT_TOOL_TIMEOUT to a number of seconds.");
        end(child);
      };
      timer = setTimeout(giveUp, Math.min(seconds * 1000, MAX_MILLISECONDS));
      child.on("error", (error) => fail(`cannot be started (${messageOf(error)})`, reinstall(adapter)));
      child.on("close", (exitCode, signal) => {
        if (exitCode !== null) resolve({ exitCode, stdout: stdout(), stderr: stderr() });
        else fail(`crashed (${signal})`, `It may have run out of memory. ${runAlone(adapter)}`);
      });
    }).finally(() => {
      clearTimeout(timer);
      this.#running.delete(child);
    });
  }

  #timeLimitOf({ timeLimit }: Adapter, fileCount: number): number {
    const given = this.#env.HUNKLINT_TOOL_TIMEOUT;
    if (!given) return timeLimit + Math.floor(fileCount / FILES_PER_SECOND);
    if (Number(given) > 0) return Number(given);
    throw new UserError(`Cannot read HUNKLINT_TOOL_TIMEOUT: "${given}".`, { remedy: "Give a number of seconds." });
  }
}

/** A process that it started may hold the pipes open. */
function end(child: ChildProcess): void {
  child.kill("SIGKILL");
  for (const stream of child.stdio) stream?.destroy();
}

function quote({ stdout, stderr }: Omit<Output, "exitCode">): string {
  const text = [stderr.trim(), stdout.trim()].filter(Boolean).join("\n");
  return text ? `:\n${shorten(text, MAX_QUOTED_LENGTH)}` : ".";
}

const runAlone = ({ command }: Adapter) => `Run \`npx ${command}\` in the project's folder to see it fail by itself.`;

export const reinstall = ({ packageName }: Adapter) =>
  `Install the project's dependencies (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`;

export function noVerdict(adapter: Adapter, output: Output): UserError {
  return new UserError(
    `${adapter.title} gave no result that can be read (exit code ${output.exitCode})${quote(output)}`,
    {
      remedy: `Correct its config, or update it if it is older than ${adapter.oldestVersion}. ${runAlone(adapter)}`,
    },
  );
}
