import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { byteString, decodeSource, type Hunk } from "../../shared/text";
import type { GitContext } from "./context";
import { parsePatch } from "./parse-patch";
import { Git, gitFailure } from "./run-git";
import { withScratch } from "./scratch";

export interface ContentPair {
  before: Uint8Array;
  after: Uint8Array;
  /** What git has already found between these very bytes. */
  knownHunks?: Hunk[];
}

/** Both sides with one character for each byte, so that bytes in any encoding stay apart. */
type TextPair = [before: string, after: string];

const FILE_HEADER = /^diff --git a\/old\/(\d+) b\/new\/\1$/;

/**
 * The hunks of each pair, as a default `git diff -U0` has them, but blind to changes of line ends. Git compares copies
 * outside any repository, where no setting or attribute applies, and one call serves any number of files.
 */
export async function diffContents(pairs: readonly ContentPair[], context: GitContext): Promise<Hunk[][]> {
  const open = new Map<number, TextPair>();
  const hunks = pairs.map((pair, index): Hunk[] => {
    const [before, after] = toComparison(pair);
    if (before === after || differInLineEndsOnly(before, after)) return [];
    if (before === "" || after === "") {
      return [{ oldStart: 1, oldCount: countLines(before), newStart: 1, newCount: countLines(after) }];
    }
    if (pair.knownHunks && isComparedAsItIs(pair, [before, after])) return pair.knownHunks;
    open.set(index, [before, after]);
    return [];
  });
  if (open.size === 0) return hunks;
  const found = await withScratch((scratch) => diffInFolder(open, { ...context, cwd: scratch }));
  return hunks.map((known, index) => found.get(String(index)) ?? known);
}

async function diffInFolder(comparisons: Map<number, TextPair>, context: GitContext): Promise<Map<string, Hunk[]>> {
  const scratch = context.cwd;
  for (const [side, folder] of ["old", "new"].entries()) {
    mkdirSync(path.join(scratch, folder));
    for (const [index, texts] of comparisons) {
      writeFileSync(path.join(scratch, folder, String(index)), texts[side], "latin1");
    }
  }
  const git = new Git({ ...context, isPartialClone: false }).withEnv(defaultsOnly(context));
  const result = await git.attempt(["diff", "--no-index", "--text", "--no-renames", "-U0", "old", "new"]);
  // Status 1 means "they differ", but some failures share it: every pair must be accounted for.
  const hunks = result.status === 1 ? parsePatch(result.stdout, FILE_HEADER) : undefined;
  if (hunks?.size !== comparisons.size) throw gitFailure("diff", result);
  return hunks;
}

/** An environment in which git finds no repository, config or attributes. */
function defaultsOnly({ cwd, env }: GitContext): NodeJS.ProcessEnv {
  const inherited = Object.keys(env).filter((name) => /^GIT_(?!EXEC_PATH$|TRACE)/i.test(name));
  const nowhere = path.join(cwd, "none");
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    GIT_DIR: nowhere,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    HOME: nowhere,
    XDG_CONFIG_HOME: nowhere,
  };
}

function toComparison({ before, after }: ContentPair): TextPair {
  const needsDecoding = isUtf16(before) || isUtf16(after);
  // A line put at the top takes over the BOM, which is no edit of the line that had it.
  const start = !needsDecoding && hasUtf8Bom(before) && hasUtf8Bom(after) ? 3 : 0;
  const sides = [before, after].map((bytes) => {
    return byteString(needsDecoding ? Buffer.from(decodeSource(bytes).text) : bytes.subarray(start));
  }) as TextPair;
  // Where both sides use CRLF throughout it stays, because git's choice among equal diffs depends on byte counts.
  const mixesLineEnds = sides.some((text) => text.includes("\r\n")) && sides.some((text) => /(?<!\r)\n/.test(text));
  return mixesLineEnds ? (sides.map((text) => text.replaceAll("\r\n", "\n")) as TextPair) : sides;
}

/** Apart from decoding UTF-16, `toComparison` only takes bytes away. */
function isComparedAsItIs({ before, after }: ContentPair, [old, current]: TextPair): boolean {
  return !isUtf16(before) && !isUtf16(after) && old.length === before.length && current.length === after.length;
}

function hasUtf8Bom([first, second, third]: Uint8Array): boolean {
  return first === 0xef && second === 0xbb && third === 0xbf;
}

function isUtf16([first, second]: Uint8Array): boolean {
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

/** Catches a conversion from or to lone CRs, which are no line ends to git. */
function differInLineEndsOnly(before: string, after: string): boolean {
  return before.replace(/\r\n?/g, "\n") === after.replace(/\r\n?/g, "\n");
}

/** As git counts them: a last line needs no line end. */
export function countLines(content: string | Uint8Array): number {
  const text = typeof content === "string" ? content : decodeSource(content).text;
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
