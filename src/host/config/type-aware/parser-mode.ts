import type { ResolvedConfig } from "../../../lint/engine";
import { UserError } from "../../../shared/errors";

interface Program {
  getCompilerOptions(): { configFilePath?: string };
}

function tsconfigOf(program: Program): string {
  const { configFilePath } = program.getCompilerOptions();
  if (configFilePath) return configFilePath;
  throw new UserError("A program in `parserOptions.programs` has no tsconfig, so it can only see files on disk.", {
    remedy: "Use `parserOptions.projectService` or `parserOptions.project` in its place.",
  });
}

/**
 * typescript-eslint has two ways to ignore the text that it is handed, and ours is often not on disk: a staged blob, a
 * commit, a fixed text. With `CI=true` it assumes one run over the disk, and given `programs` it takes their files.
 */
export function readingGivenText(config: ResolvedConfig): ResolvedConfig {
  const { languageOptions } = config;
  if (languageOptions.parser) process.env.TSESTREE_SINGLE_RUN = "false";
  const { programs, ...rest } = languageOptions.parserOptions ?? {};
  if (!Array.isArray(programs) || programs.length === 0) return config;
  const parserOptions = { ...rest, project: programs.map(tsconfigOf), projectService: false };
  return { ...config, languageOptions: { ...languageOptions, parserOptions } };
}

/** Whether the parser builds a TypeScript program, and so reads other files than the one that it is handed. */
export function needsTypeInformation({ languageOptions: { parserOptions = {} } }: ResolvedConfig): boolean {
  return Boolean(parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService);
}
