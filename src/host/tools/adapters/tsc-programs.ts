// Runs `tsc` on one tsconfig at a time. `tsc -b` would write into the project, and before 5.6 it passes over every
// project whose references have an error, even an old one.
import path from "node:path";
import { UserError } from "../../../shared/errors";
import { fromRoot, isInside } from "../../../shared/projects";
import type { Problem, ToolRun } from "../adapter";
import { ScratchFolder } from "../running/scratch-folder";
import { Tsconfigs, type Tsconfig } from "./tsconfigs";

/** Its paths are in the run's folder. */
export interface Program {
  files: Set<string>;
  problems: (Problem & { file: string })[];
}

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?(error|warning|message|suggestion) (TS\d+): (.*)/s;
/** The ranges of codes in which the parser's errors lie, among some of the checker's. */
const MAY_BE_SYNTAX = /^TS(1\d{3}|8\d{3}|1[78]\d{3}|2(457|657|754|809|819))$/;

/** By the path of the tsconfig. The changed files and the untouched ones are asked for in turn. */
const checkedPrograms = new WeakMap<ToolRun["contents"], Map<string, Promise<Program>>>();

export async function checkPrograms(
  run: ToolRun,
  configs: Tsconfigs,
  wanted: Tsconfig[],
): Promise<Map<Tsconfig, Program>> {
  const checked = checkedPrograms.get(run.contents) ?? new Map<string, Promise<Program>>();
  checkedPrograms.set(run.contents, checked);
  const started = startChecks(
    run,
    configs,
    wanted.filter(({ file }) => !checked.has(file)),
  );
  for (const [{ file }, program] of started) checked.set(file, program);
  return new Map(await Promise.all(wanted.map(async (config) => [config, await checked.get(config.file)!] as const)));
}

/** A project is checked against the declarations of its references, so those are built, in a copy. */
function startChecks(run: ToolRun, configs: Tsconfigs, wanted: Tsconfig[]): Map<Tsconfig, Promise<Program>> {
  const needed = new Set(
    wanted.flatMap(({ references }) => references.flatMap((file) => configs.withReferences(file))),
  );
  const copy = needed.size > 0 ? copyForBuild(run, [...needed]) : undefined;
  const root = copy?.root ?? run.root;
  const started = new Map<Tsconfig, Promise<Program>>();

  function check(config: Tsconfig, waiting: Tsconfig[]): Promise<Program> {
    if (waiting.includes(config)) {
      const names = [...waiting, config].map(({ file }) => fromRoot(run.root, file)).join(", ");
      throw new UserError(`tsc cannot check projects that refer to each other: ${names}.`, {
        remedy: "Take one of the references out.",
      });
    }
    if (!started.has(config)) {
      const references = config.references.flatMap((file) => configs.withReferences(file));
      const built = Promise.all(references.map((other) => check(other, [...waiting, config])));
      started.set(
        config,
        built.then(() => checkProgram(run, root, config, needed.has(config))),
      );
    }
    return started.get(config)!;
  }
  // A failure is met again by whoever asks for the program.
  for (const config of wanted) check(config, []).catch(() => {});
  return started;
}

/** The files of a program, whatever errors it has: one that the change cannot affect must not fail the run. */
export async function listProgram(run: ToolRun, { file }: Tsconfig): Promise<Set<string>> {
  const cwd = path.dirname(file);
  const output = await run.exec(["--project", file, "--listFilesOnly"], { cwd, installedFor: cwd });
  const files = output.stdout.split(/\r?\n/).filter((line) => /^\S.*\.\w+$/.test(line) && !DIAGNOSTIC.test(line));
  if (files.length === 0 && !/error TS\d/.test(output.stdout)) throw run.failed(output);
  return new Set(files.map((name) => path.resolve(cwd, name)));
}

function copyForBuild(run: ToolRun, built: Tsconfig[]): ScratchFolder {
  const copy = new ScratchFolder(run.root, run.temporaryFolder(), "all-sources");
  const configs = new Tsconfigs(copy.root);
  for (const { file } of built) {
    const name = fromRoot(run.root, file);
    const { options } = configs.get(path.join(copy.root, name));
    const { outDir, declarationDir, outFile, rootDir = "." } = options;
    for (const output of [outDir ?? rootDir, declarationDir ?? [], outFile ? path.dirname(outFile) : []].flat()) {
      const folder = path.resolve(copy.root, path.dirname(name), output);
      if (!isInside(folder, copy.root)) {
        throw new UserError(`tsc cannot build ${name} without writing to ${output}, outside the repository.`, {
          remedy: "Give it an output folder inside the repository, by a relative path.",
        });
      }
      copy.makeWritable(fromRoot(copy.root, folder));
    }
  }
  return copy;
}

async function checkProgram(run: ToolRun, root: string, config: Tsconfig, emits: boolean): Promise<Program> {
  const { composite, incremental, emitDeclarationOnly } = config.options;
  const program = await compile(run, root, config, [
    "--listFiles",
    ...(emits ? ["--noEmitOnError", "false"] : ["--noEmit"]),
    ...(!emits && emitDeclarationOnly ? ["--emitDeclarationOnly", "false"] : []),
    ...(composite || incremental ? ["--tsBuildInfoFile", path.join(run.temporaryFolder(), "tsbuildinfo")] : []),
  ]);
  const { problems } = program;
  if (problems.length === 0 || !problems.every(({ ruleId }) => MAY_BE_SYNTAX.test(ruleId!))) return program;
  // After one syntax error, it checks no types in any file.
  const parsed = await compile(run, root, config, ["--listFilesOnly"]);
  return parsed.problems.length > 0
    ? { ...program, problems: problems.map((one) => ({ ...one, fatal: true })) }
    : program;
}

async function compile(run: ToolRun, root: string, config: Tsconfig, options: string[]): Promise<Program> {
  const configFile = path.join(root, path.relative(run.root, config.file));
  const cwd = path.dirname(configFile);
  const args = ["--project", configFile, "--pretty", "false", "--locale", "en", ...options];
  const output = await run.exec(args, { cwd, installedFor: path.dirname(config.file) });
  const inRunFolder = (name: string) => {
    const file = path.resolve(cwd, name);
    return isInside(file, root) ? path.join(run.root, path.relative(root, file)) : file;
  };

  const program: Program = { files: new Set(), problems: [] };
  for (const entry of output.stdout.replaceAll("\r\n", "\n").split(/\n(?! )/)) {
    const [isDiagnostic, name, line, column, level, ruleId, message] = DIAGNOSTIC.exec(entry) ?? [];
    if (!isDiagnostic) {
      // With `explainFiles` in the config, a name is relative, and its reasons follow it.
      if (/\.\w+$/m.test(entry)) program.files.add(inRunFolder(entry.split("\n")[0]));
      continue;
    }
    if (!name) throw run.failed({ ...output, stdout: entry });
    program.problems.push({
      file: inRunFolder(name),
      ruleId,
      severity: level === "error" ? 2 : 1,
      message: message.replaceAll(root, run.root),
      line: Number(line),
      column: Number(column),
    });
  }
  // After an error in a config, it checks no types.
  const inConfig = program.problems.find(({ file }) => file.endsWith(".json") && !program.files.has(file));
  if (inConfig) {
    const { file, line, ruleId, message } = inConfig;
    throw run.failed({ ...output, stdout: `${fromRoot(run.root, file)}:${line}: ${ruleId}: ${message}` });
  }
  const isVerdict = output.exitCode === 0 || (output.exitCode <= 2 && program.problems.length > 0);
  if (!isVerdict || ![...program.files].some((file) => /\.[cm]?tsx?$/.test(file))) throw run.failed(output);
  return program;
}
