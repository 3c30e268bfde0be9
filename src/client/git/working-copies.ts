import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { byteString } from "../../shared/text";

/** Whether the working file of a staged one has another text. Its line ends do not count, as git may convert them. */
export function differsOnDisk(root: string, file: string, staged: Uint8Array, maxBytes: number): boolean {
  try {
    const absolute = path.join(root, file);
    const stats = statSync(absolute);
    if (!stats.isFile() || stats.size > maxBytes) return stats.isFile();
    const working = readFileSync(absolute);
    const withLf = (bytes: Uint8Array) => byteString(bytes).replaceAll("\r\n", "\n");
    return !working.equals(staged) && withLf(working) !== withLf(staged);
  } catch {
    // No fix can reach a file that is absent or unreadable.
    return false;
  }
}
