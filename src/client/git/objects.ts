import { writeFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";
import { complaintOf, type Git } from "./run-git";

export interface ObjectInfo {
  id: string;
  size: number;
}

const OBJECT_HEADER = /^([\da-f]{40,64}) (?:blob|tree|commit|tag) (\d+)$/;

const READ_BATCH = ["cat-file", "--batch", "--buffer"];

const asLines = (items: readonly string[]) => `${items.join("\n")}\n`;

/** Looks up ids, refs or `rev:path` names. They go through standard input, where none can pass for an option. */
export async function describeObjects(git: Git, names: readonly string[]): Promise<(ObjectInfo | undefined)[]> {
  if (names.length === 0) return [];
  // A line break would make two questions of one name; an empty line is answered with "missing".
  const input = asLines(names.map((name) => (/[\n\r\0]/.test(name) ? "" : name)));
  const answers = await git.lines(["cat-file", "--batch-check", "--buffer"], { input });
  return names.map((_name, index) => {
    const header = OBJECT_HEADER.exec(answers[index] ?? "");
    return header ? { id: header[1], size: Number(header[2]) } : undefined;
  });
}

/** The content of objects by id. Those that the repository lacks are left out. */
export async function readObjects(git: Git, ids: readonly string[]): Promise<Map<string, Buffer>> {
  return ids.length === 0 ? new Map() : parseBatch(await git.run(READ_BATCH, { input: asLines(ids) }));
}

/** The same for as many of the objects as fit in about `maxOutput` bytes. A failure only leaves some out. */
export async function readFirstObjects(git: Git, ids: readonly string[], maxOutput: number) {
  if (ids.length === 0) return new Map<string, Buffer>();
  return parseBatch((await git.attempt(READ_BATCH, { input: asLines(ids), maxOutput })).stdout);
}

function parseBatch(output: Buffer): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (let at = 0, end = output.indexOf("\n"); end !== -1; end = output.indexOf("\n", at)) {
    const header = OBJECT_HEADER.exec(output.toString("latin1", at, end));
    at = end + 1;
    if (!header) continue;
    const size = Number(header[2]);
    // A view would keep the whole output alive, and be sent whole to a thread.
    if (at + size <= output.length) contents.set(header[1], Buffer.from(output.subarray(at, at + size)));
    at += size + 1;
  }
  return contents;
}

/** A partial clone fetches each blob as it is read. Asked to pack them, it fetches all that it lacks in one request. */
export async function prefetchBlobs(git: Git, ids: readonly string[]): Promise<void> {
  // The blobs that a commit needs were checked out or staged here.
  if (ids.length === 0 || !git.isPartialClone || git.isCommitWaiting) return;
  const result = await git.attempt(["pack-objects", "--stdout", "--quiet", "--window=0"], { input: asLines(ids) });
  if (result.status === 0) return;
  throw new UserError(`Cannot fetch the files that this partial clone lacks: ${complaintOf(result)}`, {
    remedy: "If the server was down, try again. Otherwise give git credentials for it: on GitHub, `contents: read`.",
  });
}

/** Stores contents as blobs, byte for byte, by way of files in `scratch`. Returns their ids. */
export async function writeBlobs(git: Git, contents: readonly Uint8Array[], scratch: string): Promise<string[]> {
  const files = contents.map((content, index) => {
    const file = path.join(scratch, `blob-${index}`);
    writeFileSync(file, content);
    return file;
  });
  return hashFiles(git, files, ["--no-filters"]);
}

/** Stores files as blobs and returns their ids. */
export function hashFiles(git: Git, files: readonly string[], flags: readonly string[] = []): Promise<string[]> {
  const quoted = files.map((file) => `"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`);
  return git.lines(["hash-object", "-w", ...flags, "--stdin-paths"], {
    input: asLines(quoted),
    config: ["core.safecrlf=false"],
  });
}
