import type { Parser, ResolvedConfig } from "../../engine";

/**
 * With `CI=true`, typescript-eslint takes the process for one run over the files on disk, and ignores the text that it
 * is handed. Ours is often not on disk: a staged blob, a commit, a fixed text. This is its documented switch.
 */
export function makeParserReadGivenText(parser: Parser | undefined): void {
  if (parser) process.env.TSESTREE_SINGLE_RUN = "false";
}

/** Whether the parser builds a TypeScript program, and so reads other files than the one that it is handed. */
export function needsTypeInformation({ languageOptions: { parserOptions = {} } }: ResolvedConfig): boolean {
  return Boolean(parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService);
}
