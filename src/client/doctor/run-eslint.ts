// Starts the project's own `eslint` command.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Survey } from "../../protocol/messages";
import type { LintMessage } from "../../protocol/report";
import { environmentOf, fromRoot } from "../../shared/projects";
import { withScratch } from "../git";

export interface EslintRun {
  eslint: NonNullable<Survey["eslint"]>;
  root: string;
  folder: string;
  /** Paths from the root. */
  files: readonly string[];
  env: NodeJS.ProcessEnv;
  isEslintrc: boolean;
  /** `--config`, as an absolute path. */
  config?: string;
}

/** The findings by path from the root. It rejects with ESLint's own words if there is no report. */
export function runEslint(run: EslintRun): Promise<Map<string, LintMessage[]>> {
  const { eslint, root, folder, files, isEslintrc, config } = run;
  return withScratch(async (scratch) => {
    const report = path.join(scratch, "report.json");
    const args = [
      path.join(eslint.folder, "bin", "eslint.js"),
      ...["--format", "json", "--output-file", report],
      // A run without --cache deletes the project's cache file.
      ...["--cache-location", path.join(scratch, "cache")],
      ...(config ? ["--config", config] : []),
      "--",
      ...files.map((name) => path.join(root, name)),
    ];
    const env = { ...environmentOf(folder, run.env, root).env, ESLINT_USE_FLAT_CONFIG: String(!isEslintrc) };
    const complaint = await new Promise<string>((resolve) => {
      const options = { cwd: folder, env, maxBuffer: Infinity, windowsHide: true };
      execFile(process.execPath, args, options, (error, _output, errors) => resolve(errors || String(error)));
    });
    if (!existsSync(report))
      throw new Error(
        complaint
          .replace(/^\s*Oops![^]*?ESLint: \S+/, "")
          .trim()
          .split("\n")[0],
      );
    const results: { filePath: string; messages: LintMessage[] }[] = JSON.parse(readFileSync(report, "utf8"));
    return new Map(results.map(({ filePath, messages }) => [fromRoot(root, filePath), messages]));
  });
}
