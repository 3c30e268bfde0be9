import { spawn, type ChildProcess } from "node:child_process";
import { statSync, watch as watchFolder, type FSWatcher } from "node:fs";
import path from "node:path";
import type { AheadOrder, IndexWatch, Launch, StagedRun } from "../../client/daemon";
import { readStaging, type Staging } from "../../client/git";
import { isInside } from "../../shared/projects";
import { askNeighbours } from "./neighbours";
import { mayWorkAhead } from "./staged-by-user";

/** Long enough for the hook of `git add && git commit` to get here first. */
const QUIET_MS = 200;
const MAX_RUNS = 3;
const WATCHED = ["index", "HEAD", "ORIG_HEAD"];

/** The latest run, and the hook's for each of its folders. An earlier one that was typed is not likely to come again. */
function likelyAgain(runs: StagedRun[]): StagedRun[] {
  const isLatestOfHook = ({ cwd }: StagedRun, at: number) =>
    runs.findIndex((other) => other.isHook && other.cwd === cwd) === at;
  return runs.filter((run, at) => at === 0 || isLatestOfHook(run, at)).slice(0, MAX_RUNS);
}

/** Hook managers put the project's own programs first on the PATH, and a checkout can bring one that is named `git`. */
function environmentForGit({ env }: StagedRun, root: string): NodeJS.ProcessEnv {
  const name = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const folders = env[name]?.split(path.delimiter).filter((at) => path.isAbsolute(at) && !isInside(at, root));
  return { ...env, [name]: folders?.join(path.delimiter), GIT_INDEX_FILE: undefined };
}

/** Notices that the user has staged something, and starts a run ahead. It never decides a verdict. */
export class IndexWatcher {
  watch: IndexWatch | undefined;
  /** How long a run took that had to start the daemon. */
  coldMs: number | undefined;
  #folder: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;
  #runAhead: ChildProcess | undefined;
  #isPaused = false;
  /** Counts what makes a look that is under way out of date. */
  #generation = 0;
  #stampAtLastLook = "";
  /** Taken early, so that git's module is not read from a folder that a checkout has just changed. */
  #readStaging: typeof readStaging | undefined;

  constructor(private readonly launch: Launch) {}

  get hasRunAhead(): boolean {
    return this.#runAhead?.exitCode === null && this.#runAhead.signalCode === null;
  }

  setWatch(watch: IndexWatch): void {
    const before = this.watch;
    const latest = before && before.lookedAt > watch.lookedAt ? before : watch;
    this.watch = { ...latest, runs: likelyAgain([...watch.runs, ...(before?.runs ?? [])]) };
    this.#readStaging = readStaging;
    const stamp = this.#stamp();
    // Git may have been at work again since the index was read, as while this daemon was starting.
    if (Math.max(...stamp) < latest.lookedAt) this.#stampAtLastLook = `${stamp}`;
    else this.#lookSoon();
    if (this.#folder && before?.gitDir === watch.gitDir) return;
    this.#stopWatching();
    try {
      // Git replaces these files by renaming a lock, so it is their folder that is watched.
      this.#folder = watchFolder(watch.gitDir, (_event, name) => {
        if (!name || WATCHED.includes(name.replace(/\.lock$/, ""))) this.#lookSoon();
      }).on("error", () => {});
    } catch {
      // The system has no watchers to spare. Commits then do their own work.
    }
  }

  /** A real run is under way, or the daemon was told to stop. */
  pause(): void {
    this.#isPaused = true;
    this.#generation++;
    clearTimeout(this.#timer);
    this.#runAhead?.kill("SIGKILL");
  }

  resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#lookSoon();
  }

  #stopWatching(): void {
    this.#folder?.close();
    this.#folder = undefined;
  }

  #lookSoon(): void {
    this.#generation++;
    clearTimeout(this.#timer);
    // Whatever goes wrong here, the commit meets it again and reports it.
    if (!this.#isPaused) this.#timer = setTimeout(() => this.#look().catch(() => {}), QUIET_MS);
  }

  #stamp(): number[] {
    const timeOf = (name: string) => statSync(path.join(this.watch!.gitDir, name), { throwIfNoEntry: false })?.ctimeMs;
    return WATCHED.map((name) => timeOf(name) ?? 0);
  }

  async #look(): Promise<void> {
    const [{ watch }, generation, lookedAt] = [this, this.#generation, Date.now()];
    const stamp = watch && `${this.#stamp()}`;
    if (!watch || stamp === this.#stampAtLastLook) return;
    const runs = await this.#runsIfLatest(watch);
    if (generation !== this.#generation) return;
    if (!runs) return this.#stopWatching();
    const { root } = this.launch;
    const staging = await this.#readStaging!({ cwd: root, env: environmentForGit(runs[0], root) });
    if (generation !== this.#generation || staging.isBeingWritten) return;
    this.#stampAtLastLook = stamp!;
    const seen = [...new Set([...watch.seen, ...staging.files.map(({ version }) => version)])];
    this.watch = { ...watch, runs, seen, lookedAt };
    if (mayWorkAhead(staging, watch)) this.#startRunAhead(staging, this.watch);
  }

  /** Of a repository's daemons, the one that looked last acts for all. The others rest until their next run. */
  async #runsIfLatest(own: IndexWatch): Promise<StagedRun[] | undefined> {
    const neighbours = await askNeighbours(this.launch.socketFolder, this.launch.root);
    const watches = [...neighbours, { entry: { pid: process.pid }, watch: own }]
      .flatMap(({ entry: { pid }, watch }) => (watch ? { pid, ...watch } : []))
      .sort((one, other) => other.lookedAt - one.lookedAt || one.pid - other.pid);
    return watches[0].pid === process.pid ? likelyAgain(watches.flatMap(({ runs }) => runs)) : undefined;
  }

  #startRunAhead({ root, files, indexWrittenAt }: Staging, watch: IndexWatch): void {
    this.#runAhead?.kill("SIGKILL");
    const stagedFiles = files.map((file) => path.join(root, file.path));
    const order: AheadOrder = { watch, ahead: { stagedFiles, stagedAt: indexWrittenAt, coldMs: this.coldMs } };
    // It outlives this daemon if it finds it stale, and needs a session of its own to lower its priority.
    const args = [...this.launch.nodeFlags, path.join(__dirname, "work-ahead.js")];
    this.#runAhead = spawn(process.execPath, args, {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
      windowsHide: true,
    }).on("error", () => {});
    this.#runAhead.stdin?.on("error", () => {}).end(JSON.stringify(order));
  }
}
