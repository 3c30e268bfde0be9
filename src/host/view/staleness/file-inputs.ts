import { createHash } from "node:crypto";
import path from "node:path";
import { entriesBelow, type Files } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import { isInstalled, linkTarget, nameOf, throughLinkedFolders } from "../overlay/paths";
import type { AnswerLog } from "./answer-log";
import { isOwnManifest, type ManifestFields } from "./manifest-fields";

export interface InputChange {
  path: string;
  type: "edited" | "added" | "deleted";
}

/** One answer that the files gave. It is plain data, so that a thread can send it. */
export interface Observation {
  path: string;
  aspect: Aspect;
  /** Taken before the answer: that of the file, of the listed folder, or for a kind that of the folder above. */
  stamp: string | undefined;
  /** Nothing if it is not known, and then any other stamp is a change. */
  answer: string | undefined;
}

export interface FileInputsOptions {
  isForOneRun?: boolean;
  onNew?(observation: Observation): void;
  manifests?: ManifestFields;
  log?: AnswerLog;
}

export interface Comparison {
  changes: InputChange[];
  /** Call it once whoever keeps the old answers has been told. Until then the changes are found again. */
  accept(): void;
}

const ABSENT = "absent";
const LINK = "link";

const hashOf = (bytes: Uint8Array) => createHash("sha1").update(bytes).digest("base64");

const stampedPath = (entry: string, aspect: Aspect) => (aspect === "kind" ? path.dirname(entry) : entry);

/** Tools keep their caches in `node_modules` under names such as `.cache` and `.vite`. */
const isToolCache = (folder: string, name: string) => name.startsWith(".") && path.basename(folder) === "node_modules";

/** A search for sources with `**` walks git's own folders too, and each commit changes those. */
const GIT_FOLDER = /[\\/]\.git(?:[\\/]|$)/;

/** What some code has learnt about files, kept to find out later what of it no longer holds. */
export class FileInputs {
  private readonly observations: Record<Aspect, Map<string, Observation>> = {
    kind: new Map(),
    content: new Map(),
    listing: new Map(),
  };

  constructor(
    private readonly files: Files,
    private readonly options: FileInputsOptions = {},
  ) {}

  /** Call it before the read, so that an edit in between counts as a change. */
  note(entry: string, aspect: Aspect): void {
    if (aspect === "listing" && GIT_FOLDER.test(entry)) return;
    const known = this.observations[aspect].get(entry);
    // A file can come or go while a daemon works. The next side may hide that again, so only this read can tell.
    const isCheckedAgain = aspect === "content" || this.options.log !== undefined;
    if (known && (!isCheckedAgain || known.answer === undefined)) return;
    const stamp = this.files.stampOf(stampedPath(entry, aspect));
    if (known && stamp !== undefined && stamp === known.stamp) return;
    // Between runs git rewrites files without changing them, so those are hashed. Installed files are many and large.
    const stampIsEnough = isInstalled(entry) || (this.options.isForOneRun && !isOwnManifest(entry));
    const isWorthHashing = aspect !== "content" || stamp === undefined || stamp === ABSENT || !stampIsEnough;
    const observation = { path: entry, aspect, stamp, answer: isWorthHashing ? this.ask(entry, aspect) : undefined };
    this.add(observation);
    this.options.onNew?.(observation);
  }

  add(observation: Observation): void {
    const observations = this.observations[observation.aspect];
    const known = observations.get(observation.path);
    if (!known) {
      observations.set(observation.path, observation);
      return this.options.log?.set(observation, observation.answer);
    }
    const isSame = known.answer === observation.answer && (known.answer ?? known.stamp === observation.stamp);
    const isSameStamp = known.stamp !== undefined && known.stamp === observation.stamp;
    if (isSame || isSameStamp || this.isSameToReaders(known, observation.answer)) return;
    // Two answers were given, so at least one is out of date, whatever the next check finds.
    known.stamp = known.answer = undefined;
    this.options.log?.set(known, undefined);
  }

  /** Finds what has changed since it was noted, or since the last comparison that was accepted. */
  compare(): Comparison {
    const changes = new Map<string, InputChange>();
    const updates = new Map<Observation, Pick<Observation, "stamp" | "answer">>();
    const folderStamps = new Map<string, string | undefined>();
    const stampOfFolder = (folder: string) => {
      if (!folderStamps.has(folder)) folderStamps.set(folder, this.files.stampOf(folder));
      return folderStamps.get(folder);
    };
    for (const observations of Object.values(this.observations)) {
      for (const known of observations.values()) {
        const { path: entry, aspect, answer: before } = known;
        const stamp = aspect === "content" ? this.files.stampOf(entry) : stampOfFolder(stampedPath(entry, aspect));
        // What a link points to can come and go while the link's folder stays as it is.
        if (stamp !== undefined && stamp === known.stamp && !before?.startsWith(`${LINK} `)) continue;
        const now = this.ask(entry, aspect);
        if (now === before || this.isSameToReaders(known, now)) {
          known.stamp = stamp;
          continue;
        }
        updates.set(known, { stamp, answer: now });
        for (const change of this.describe(known, before, now)) {
          if (change.type !== "edited" || !changes.has(change.path)) changes.set(change.path, change);
        }
      }
    }
    const accept = () => {
      for (const [known, update] of updates) this.options.log?.set(Object.assign(known, update), update.answer);
    };
    return { changes: [...changes.values()], accept };
  }

  hasReadContent(file: string): boolean {
    return this.observations.content.has(file);
  }

  private isSameToReaders({ path: entry, aspect, answer: before }: Observation, now: string | undefined): boolean {
    if (aspect !== "content" || !isOwnManifest(entry) || before === undefined || now === undefined) return false;
    return this.options.manifests?.differOnlyInUnusedFields(entry, before, now) ?? false;
  }

  private ask(entry: string, aspect: Aspect): string {
    if (aspect === "content") {
      const bytes = this.files.read(entry);
      return !bytes ? ABSENT : isOwnManifest(entry) ? Buffer.from(bytes).toString() : hashOf(bytes);
    }
    if (aspect === "listing") {
      const entries = [...this.files.entriesOf(entry)].filter(([name]) => !isToolCache(entry, name));
      const described = entries.map(
        ([name, kind]) => `${name}/${kind === LINK ? linkTarget(path.join(entry, name)) : kind}`,
      );
      return `\0${described.sort().join("\0")}`;
    }
    const kind = this.files.kindOf(entry, false);
    if (kind === LINK) return `${LINK} ${linkTarget(entry)} ${this.files.kindOf(entry)}`;
    const real = throughLinkedFolders(entry);
    return kind === undefined ? ABSENT : real === entry ? kind : `${kind} ${real}`;
  }

  /** As a recursive watcher would report it. */
  private *describe({ path: entry, aspect }: Observation, before: string | undefined, now: string) {
    if (aspect === "content" && now !== ABSENT && before !== ABSENT) yield { path: entry, type: "edited" } as const;
    else if (aspect !== "listing" || before === undefined) yield* this.describeEntry(entry);
    else {
      const [old, current] = [new Set(before.split("\0")), new Set(now.split("\0"))];
      for (const line of new Set([...old, ...current])) {
        if (line && old.has(line) !== current.has(line))
          yield* this.describeEntry(path.join(entry, line.split("/")[0]));
      }
    }
  }

  private *describeEntry(entry: string): Generator<InputChange> {
    const kind = this.files.kindOf(entry);
    yield { path: entry, type: kind ? "added" : "deleted" };
    if (kind !== "folder" || isInstalled(entry)) return;
    for (const below of entriesBelow(this.files, entry)) yield { path: below, type: "added" };
  }
}

export const describeChange = (change: InputChange): string => `${nameOf(change.path)} was ${change.type}`;
