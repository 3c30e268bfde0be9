// Finds and reads suppressions files as the two sides of a change have them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../../../shared/errors";
import { isFile } from "../../../shared/projects";
import { decodeSource } from "../../../shared/text";
import type { Change, ChangedFile } from "../../git";
import { parseSuppressions, type Entries } from "./suppressions-file";

export const FILE_NAME = "eslint-suppressions.json";

const READ_OPTIONS = { oldSide: true, maxBytes: 256 * 1024 * 1024 };

export interface SuppressionsFile extends Pick<ChangedFile, "path" | "bytes" | "hunks"> {
  /** The folder that its keys start from, as a path from the root. */
  folder: string;
  now: Entries;
  before: Entries;
  /** Whether `bytes` are what a fix would be written over. */
  isWritable: boolean;
  /** Why the new side's file cannot be read. */
  fault?: string;
}

/** `--suppressions-location` names the file, or a folder in which ESLint chose a name for it. */
export function findGivenFile(location: string): string {
  if (isFile(location)) return location;
  const names = existsSync(location) ? readdirSync(location).filter((name) => name.startsWith("suppressions_")) : [];
  if (names.length === 1) return path.join(location, names[0]);
  throw new UserError(`There is ${names.length > 1 ? "more than one" : "no"} suppressions file at ${location}.`, {
    remedy: "Give the file's path to --suppressions-location. `eslint --suppress-all` writes it.",
  });
}

export class SuppressionsReader {
  #listed: Promise<Set<string>> | undefined;
  #changed: ReturnType<Change["allEntries"]> | undefined;

  constructor(private readonly change: Change) {}

  /** Nothing if neither side has the file. */
  async read(name: string, folder: string): Promise<SuppressionsFile | undefined> {
    const inGit = await this.#fromGit(name);
    const { bytes, oldBytes, hunks = [], workingFile, unreadable } = inGit ?? (await this.#fromDisk(name));
    if (!bytes && !oldBytes && !unreadable) return undefined;
    const [now, before] = [parse(bytes), parse(oldBytes)];
    // Under a task runner these bytes are the working file's, which nobody is going to stage.
    const isWritable =
      workingFile !== "to-be-staged" && (inGit !== undefined || this.change.newSide.kind === "worktree");
    const fault = unreadable?.reason ?? now.fault;
    return { path: name, folder, bytes, hunks, now: now.entries, before: before.entries, isWritable, fault };
  }

  async #fromGit(name: string): Promise<Partial<ChangedFile> | undefined> {
    const { change } = this;
    if (!change.repository) return undefined;
    const entries = await (this.#changed ??= change.allEntries());
    const [entry, renamed] = [
      entries.find((each) => each.path === name),
      entries.find((each) => each.oldPath === name),
    ];
    if (entry) return (await change.read([entry], READ_OPTIONS))[0];
    if (renamed) return { oldBytes: (await change.read([renamed], READ_OPTIONS))[0].oldBytes };
    // Listing all files takes a while, so a commit waits for it only in a project that has such a file.
    if (!isFile(path.join(change.root, name)) && change.newSide.kind !== "commit") return undefined;
    if (!(await (this.#listed ??= change.listFiles().then((files) => new Set(files)))).has(name)) return undefined;
    const [untouched] = await change.read([{ path: name, status: "added" }], READ_OPTIONS);
    return { ...untouched, oldBytes: untouched.bytes, hunks: [] };
  }

  /** One that git ignores counts, as it does for ESLint. One that was never added is in no checkout. */
  async #fromDisk(name: string): Promise<Partial<ChangedFile>> {
    const file = path.join(this.change.root, name);
    if (!isFile(file) || (await this.change.differencesFromDisk("new")).get(file) === null) return {};
    const bytes = readFileSync(file);
    return { bytes, oldBytes: bytes };
  }
}

function parse(bytes: Uint8Array | undefined): { entries: Entries; fault?: string } {
  try {
    return { entries: bytes ? parseSuppressions(decodeSource(bytes).text) : new Map() };
  } catch (error) {
    return { entries: new Map(), fault: messageOf(error) };
  }
}
