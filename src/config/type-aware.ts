import type { Parser } from "../engine";

/**
 * With `CI=true`, typescript-eslint takes the process for one run over the files on disk, and ignores the text that it
 * is handed. Ours is often not on disk: a staged blob, a commit, a fixed text. This is its documented switch.
 */
export function makeParserReadGivenText(parser: Parser | undefined): void {
  if (parser) process.env.TSESTREE_SINGLE_RUN = "false";
}
