import path from "node:path";
import type { Adapter, Output, SyntaxProblem, ToolRun, Verdict } from "../adapter";
import { Positions } from "./positions";

const ALLOW_NO_FILES = "--no-error-on-unmatched-pattern";
const KNOWN = /(?<!-lock)\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|toml|html?|vue|graphql|gql|hbs)$/i;

export const oxfmt: Adapter = {
  name: "oxfmt",
  title: "oxfmt",
  packageName: "oxfmt",
  command: "oxfmt",
  oldestVersion: "0.40",
  timeLimit: 60,
  // It knows many files by their whole name, and passes over the rest by itself.
  extensions: /./,
  configNames: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts"],
  formatRule: { id: "oxfmt", url: "https://oxc.rs/docs/guide/usage/formatter", ignoreList: ".prettierignore" },

  async check(run) {
    const output = await run.exec(["--check", ALLOW_NO_FILES, ...run.targets]);
    const unparsable = listUnparsable(run, output);
    const listed = Array.from(output.stdout.matchAll(/^(.+) \(\d+ms\)\r?$/gm), ([, name]) =>
      path.resolve(run.cwd, name),
    );
    const isVerdict = output.exitCode === 1 ? listed.length > 0 : /^Checking formatting/m.test(output.stdout);
    if (!isVerdict) throw run.failed(output);

    // It names only the files that it would change. Which others it checked, only its count and their names can tell.
    const count = Number(/ on (\d+) files? /.exec(output.stdout)?.[1]);
    const misformatted = new Set([...listed, ...unparsable.keys()]);
    const isCovered = (file: string) => count === run.files.length || (count !== listed.length && KNOWN.test(file));
    const covered = run.files.filter((file) => misformatted.has(file) || isCovered(file));
    return new Map(
      covered.map((file): [string, Verdict] => [file, { problems: [], isFormatted: !misformatted.has(file) }]),
    );
  },

  format: async (run) => listUnparsable(run, await run.exec(["--write", ALLOW_NO_FILES, ...run.targets])),
};

/** It fails unless every error is about one of the files. */
function listUnparsable(run: ToolRun, output: Output): Map<string, SyntaxProblem> {
  const unparsable = new Map<string, SyntaxProblem>();
  if (output.exitCode === 0 || output.exitCode === 1) return unparsable;
  const files = new Set(run.files);
  for (const section of output.stderr.split(/^ {2}[x×] /m).slice(1)) {
    const [message] = section.split(/\r?\n/);
    const [, framed, line, column] = /\[(.+):(\d+):(\d+)\]\r?$/m.exec(section) ?? [];
    const name = framed ?? /\[(.+)\]\r?$/m.exec(section)?.[1] ?? /^File appears to be binary: (.+)/.exec(message)?.[1];
    const file = name && path.resolve(run.cwd, name);
    if (!file || !(files.has(file) || run.targets.includes("."))) throw run.failed(output);
    const [, ownLine = 1, ownColumn = 1] = /\((\d+):(\d+)\)$/.exec(message) ?? [];
    const point = { line: Number(line ?? ownLine), column: Number(column ?? ownColumn) };
    const place = new Positions(file).ofCodePoints(point);
    if (!unparsable.has(file)) unparsable.set(file, { message: message.replace(/ \(\d+:\d+\)$/, ""), place });
  }
  if (output.exitCode !== 2 || unparsable.size === 0) throw run.failed(output);
  return unparsable;
}
