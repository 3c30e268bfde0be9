import type { Coverage, ChangedText } from "../../protocol/messages";
import type { Change, ChangedFile, ChangeEntry } from "../git";
import type { Shard } from "./types";

/** Above the largest sources in use, such as the bundle of the TypeScript compiler. */
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MAX_FILES_READ_AHEAD = 1000;

export interface SelectedFile extends ChangedFile {
  /** Whether ESLint's config or another linter covers it. If not, only a formatter does. */
  isLinted: boolean;
  /** What its jobs are given. Present for a file of `Selection.own` that could be read. */
  forJobs?: ChangedText;
}

export interface Selection {
  /** Those that this run reports on. */
  own: SelectedFile[];
  /** When the old side is read: deleted files and those of other shards, which code may have moved from or to. */
  others: SelectedFile[];
}

export interface SelectOptions {
  shard: Shard;
  /** Whether to keep the old side's text. */
  oldSide: boolean;
  /** Whether to find out which files have their line ends converted by git. */
  lineEnds: boolean;
  /** Whether `Selection.others` is needed. */
  wantsOthers: boolean;
}

/** Reads the files of a change that the configs cover. */
export class FileSelector {
  /** Scripts are nearly always covered, so git reads them while the configs load. */
  readonly readAhead: Promise<Map<string, ChangedFile>>;

  constructor(
    private readonly change: Change,
    private readonly options: SelectOptions,
  ) {
    const scripts = change.entries.filter((entry) => SCRIPT.test(entry.path) && this.#mayBeNeeded(entry));
    const isWorthIt = options.shard.count === 1 && scripts.length <= MAX_FILES_READ_AHEAD;
    // A failure is met again in `select`, if the file is covered.
    this.readAhead = this.#read(isWorthIt ? scripts : []).catch(() => new Map());
  }

  /** The files of one project. `firstTurn` differs between projects, so that shards get equal shares of small ones. */
  async select(
    entries: readonly ChangeEntry[],
    coverage: Pick<Coverage, "linted" | "formatted">,
    firstTurn: number,
  ): Promise<Selection> {
    const { shard, wantsOthers } = this.options;
    const [linted, formatted] = [new Set(coverage.linted), new Set(coverage.formatted)];
    const covered = entries.filter(({ path }) => linted.has(path) || formatted.has(path));
    const present = covered.filter(({ status }) => status !== "deleted");
    const own = new Set(present.filter((_, turn) => (firstTurn + turn) % shard.count === shard.index - 1));
    const others = covered.filter((entry) => wantsOthers && !own.has(entry) && linted.has(entry.path));

    const readAhead = await this.readAhead;
    const readNow = await this.#read([...own, ...others].filter(({ path }) => !readAhead.has(path)));
    const toFile = ({ path }: ChangeEntry) => ({
      ...(readAhead.get(path) ?? readNow.get(path)!),
      isLinted: linted.has(path),
    });
    return { own: [...own].map(toFile), others: others.map(toFile) };
  }

  #mayBeNeeded({ status }: ChangeEntry): boolean {
    return status !== "deleted" || this.options.wantsOthers;
  }

  async #read(entries: ChangeEntry[]): Promise<Map<string, ChangedFile>> {
    const { oldSide, lineEnds } = this.options;
    const options = { oldSide, lineEnds, maxBytes: MAX_FILE_BYTES };
    const files = entries.length > 0 ? await this.change.read(entries, options) : [];
    return new Map(files.map((file) => [file.path, file]));
  }
}
