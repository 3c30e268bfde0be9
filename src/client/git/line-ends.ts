import { attributesOf } from "./attributes";
import type { Git } from "./run-git";

/** `stored` is the file's blob, if it has one. */
export type LineEndTest = (file: string, stored?: Uint8Array) => boolean;

/** A test of whether git stores each of `files` with LF, whatever line ends the working file has. */
export async function readLineEndSettings(git: Git, files: readonly string[]): Promise<LineEndTest> {
  const [attributes, autocrlf] = await Promise.all([
    attributesOf(git, files, ["text", "crlf", "eol"]),
    git.attempt(["config", "--type=bool-or-str", "--get", "core.autocrlf"]),
  ]);
  const isAutocrlfOn = /^(true|input)$/im.test(autocrlf.stdout.toString());
  return (file, stored) => {
    // `crlf` is the old name of `text`.
    const { crlf, text = crlf, eol } = attributes.get(file) ?? {};
    if (text === "unset") return false;
    if (text !== "auto" && (text === "set" || text === "input" || eol === "lf" || eol === "crlf")) return true;
    // Where git guesses what is text, it leaves alone a file that it already stores with CRLF.
    return (text === "auto" || isAutocrlfOn) && !(stored && Buffer.from(stored).includes("\r\n"));
  };
}
