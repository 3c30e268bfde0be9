import path from "node:path";
import { UserError } from "../../../shared/errors";
import { fromRoot, isFile } from "../../../shared/projects";
import { count, groupBy } from "../../../shared/text";
import type { Adapter, Problem, ToolRun, Verdict } from "../adapter";
import { existsBelow } from "../running/installed";
import { checkPrograms, listProgram, type Program } from "./tsc-programs";
import { Tsconfigs, type Tsconfig } from "./tsconfigs";

const TYPESCRIPT = /\.[cm]?tsx?$/;
/** A change to one of these can alter how any project finds its imports. */
const RESOLUTION_INPUT =
  /(^|[\\/])(package\.json|[^\\/]*config[^\\/]*\.json|[^\\/]*lock[^\\/]*\.(json|yaml)|(yarn|bun)\.lockb?)$/;

export const tsc: Adapter = {
  name: "tsc",
  title: "tsc",
  packageName: "typescript",
  command: "tsc",
  oldestVersion: "5.0",
  timeLimit: 600,
  extensions: /\.[cm]?[jt]sx?$/,
  configNames: ["tsconfig.json"],
  isConfigName: (name) => /^tsconfig.*\.json$/.test(name),
  checksPrograms: true,

  async check(run) {
    const configs = new Tsconfigs(run.root);
    const isWhole = run.targets.includes(".");
    const sources = run.files.filter((file) => this.extensions.test(file));
    const owners = new Map(sources.map((file) => [file, configs.ownersOf(file)]));
    const importers = isWhole ? [] : sources.filter((file) => owners.get(file)!.length === 0);
    const chosen = new Set([...owners.values(), ...importers.map((file) => mayImport(run, configs, file))].flat());
    if (chosen.size === 0 && sources.length > 0) refuseWithoutTsconfig(run);

    const isChanged = (file: string) => !isWhole || run.changed?.includes(file);
    const touched = run.files.filter((file) => !this.extensions.test(file) && isChanged(file));
    await Promise.all(touched.map((file) => (chosen.has(configs.get(file)) ? undefined : loadConfig(run, file))));
    const programs = await checkPrograms(run, configs, await keepAffected(run, configs, [...chosen]));
    return verdictsOf(run, owners, programs);
  },
};

/** A file that no tsconfig includes is still checked by one whose files import it. */
function mayImport(run: ToolRun, configs: Tsconfigs, file: string): Tsconfig[] {
  const known = run.memory.get(fromRoot(run.root, file))?.map((name) => path.join(run.root, name));
  if (known) return known.filter(isFile).map((name) => configs.get(name));
  const [nearest = []] = configs.above(file);
  return nearest.filter(({ options }) => TYPESCRIPT.test(file) || options.allowJs || options.checkJs);
}

function refuseWithoutTsconfig(run: ToolRun): void {
  if (existsBelow(run.root, "tsconfig.json")) return;
  throw new UserError("tsc has nothing to check: there is no tsconfig.json.", {
    remedy: "Add one, as with `npx tsc --init`, or take tsc out of --tools.",
  });
}

async function loadConfig(run: ToolRun, file: string): Promise<void> {
  const cwd = path.dirname(file);
  const output = await run.exec(["--project", file, "--showConfig", "--pretty", "false"], { cwd, installedFor: cwd });
  // One that is only there to be extended has no files of its own.
  const errors = output.stdout.match(/error TS\d+/g) ?? [];
  const isOnlyEmpty = errors.length > 0 && errors.every((error) => error.endsWith("TS18003"));
  if (output.exitCode !== 0 && !isOnlyEmpty) throw run.failed(output);
}

async function keepAffected(run: ToolRun, configs: Tsconfigs, chosen: Tsconfig[]): Promise<Tsconfig[]> {
  const changed = run.changed?.filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file) || RESOLUTION_INPUT.test(file));
  if (!changed || changed.some((file) => RESOLUTION_INPUT.test(file) || !isFile(file))) return chosen;
  if (changed.length === 0) return [];
  const listed = new Map<Tsconfig, Promise<Set<string>>>();
  const imports = async (config: Tsconfig) => {
    if (!listed.has(config)) listed.set(config, listProgram(run, config));
    const files = await listed.get(config)!;
    return changed.some((file) => files.has(file));
  };
  const areAffected = await Promise.all(
    chosen.map(async ({ file }) => {
      const inputs = configs.withReferences(file);
      if (inputs.some((config) => changed.some(config.includes))) return true;
      return (await Promise.all(inputs.map((config) => imports(config)))).includes(true);
    }),
  );
  return chosen.filter((_, at) => areAffected[at]);
}

function verdictsOf(run: ToolRun, owners: Map<string, Tsconfig[]>, programs: Map<Tsconfig, Program>) {
  const nameOf = (file: string) => fromRoot(run.root, file);
  const problemsIn = new Map(
    [...programs].map(([config, { problems }]) => [config, groupBy(problems, ({ file }) => file)]),
  );
  const verdicts = new Map<string, Verdict>();
  const left: string[] = [];
  for (const [file, own] of owners) {
    const judges = (own.length > 0 ? own : [...programs.keys()]).filter((config) =>
      programs.get(config)?.files.has(file),
    );
    if (judges.length === 0 && TYPESCRIPT.test(file)) left.push(nameOf(file));
    if (judges.length === 0) continue;
    if (own.length === 0)
      run.memory.set(
        nameOf(file),
        judges.map((config) => nameOf(config.file)),
      );
    const problems = judges.flatMap((config) => problemsIn.get(config)!.get(file) ?? []);
    verdicts.set(file, { problems: withoutRepeats(problems) });
  }

  for (const [config, { problems }] of programs) {
    const broken = problems.find(({ fatal }) => fatal);
    if (broken) {
      const cause = `tsc checked no types in ${nameOf(config.file)}, because ${nameOf(broken.file)} has a syntax error`;
      const isReported = verdicts.has(broken.file) && (run.changed?.includes(broken.file) ?? true);
      if (!isReported)
        throw new UserError(`${cause}: ${broken.message}`, { remedy: `Correct line ${broken.line} of it.` });
      run.notify(`${cause}.`);
    }
    const foreign = run.targets.includes(".") ? problems.filter(({ file }) => !owners.has(file)) : [];
    if (foreign.length > 0) {
      const where = `in files that git does not have, such as ${nameOf(foreign[0].file)}`;
      run.notify(`tsc also finds ${count(foreign.length, "error")} ${where}.`);
    }
  }
  if (left.length > 0 && !run.changed) {
    const more = left.length > 1 ? ` and ${count(left.length - 1, "other file")}` : "";
    run.notify(`tsc did not check ${left[0]}${more}, which no tsconfig includes.`);
  }
  return verdicts;
}

/** A file that is in two programs mostly has the same errors in both. */
function withoutRepeats(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((one) => [`${one.line}:${one.column} ${one.message}`, one])).values()];
}
