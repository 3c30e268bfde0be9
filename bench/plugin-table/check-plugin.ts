import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { fromFlatConfigs } from "../../src/host/config";
import { knownPackage } from "../../src/host/plugins";
import { lintText, resolveRuleOptions, type FoundRule } from "../../src/lint/engine";
import { groupBy } from "../../src/shared/text";
import { allows } from "./allowance";
import { Recorder, type Observation } from "./recorder";
import { optionsOf, samplesFor, SAMPLE_PROJECT, SETTINGS } from "./sample-project";

export interface Verdict {
  rules: number;
  /** How many of them had a finding. The others still ran, but may have left paths untried. */
  reported: number;
  threw: string[];
  faults: string[];
}

const DEEDS: Record<Observation["aspect"], string> = {
  content: "reads",
  listing: "lists",
  existence: "looks for",
  field: "reads the manifest's field",
  command: "runs",
  types: "asks TypeScript for",
  trace: "marks",
};

type NamedRule = FoundRule & { name: string };

/** Resolves as an ES module would, because some packages have no other entry. */
function loaderIn(folder: string) {
  const resolver = path.join(folder, "resolve.mjs");
  writeFileSync(resolver, "export const resolve = (name) => import.meta.resolve(name);\n");
  const load = createRequire(resolver);
  return (name: string) => {
    const exported = load(fileURLToPath(load(resolver).resolve(name)));
    return exported.default ?? exported;
  };
}

function writeSampleProject(root: string): void {
  rmSync(root, { recursive: true, force: true });
  for (const [file, text] of Object.entries(SAMPLE_PROJECT)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
}

function findUnpatchedCaches({ package: release }: FoundRule): string[] {
  const caches = release && knownPackage(release.name, release.version)?.caches;
  if (!caches) return [];
  const declared = readdirSync(release.folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[cm]?js$/.test(file) && !file.includes("node_modules"))
    .flatMap((file) => [...readFileSync(path.join(release.folder, file), "utf8").matchAll(caches.declaration)])
    .map(([, name]) => name);
  return [caches.parsedModules, [caches.usageKey]]
    .filter((names) => !names.some((name) => declared.includes(name)))
    .map((names) => `The patch of its caches does not find ${names.join(" or ")}.`);
}

class PluginCheck {
  readonly faults = new Set<string>();
  readonly reporting = new Set<string>();
  readonly recorder: Recorder;
  readonly #load: ReturnType<typeof loaderIn>;

  constructor(
    readonly name: string,
    readonly folder: string,
  ) {
    this.recorder = new Recorder(folder);
    this.#load = loaderIn(folder);
  }

  /** The plugin's rules, as hunklint finds and describes them. */
  findRules(): NamedRule[] {
    const plugin = this.#load(this.name);
    const config = fromFlatConfigs({ plugins: { p: plugin } }, this.folder).configFor("a.js")!;
    return Object.keys(plugin.rules).map((name) => ({ name, ...config.findRule(`p/${name}`)! }));
  }

  /** Rules with the same traits run together, so a cache that one fills hides nothing that another may not read. */
  runGroup(rules: NamedRule[], root: string): void {
    writeSampleProject(root);
    process.chdir(root);
    const lint = this.#linterFor(rules, root);
    const samples = samplesFor(this.name);
    const [first, second] = [samples, samples.toReversed()].map(
      (files) => new Map(files.map((file) => [file, lint(file)])),
    );
    for (const { name, keepsState } of rules) {
      const findingsIn = (results: typeof first) => JSON.stringify(samples.map((file) => results.get(file)!.get(name)));
      if (samples.some((file) => first.get(file)!.has(name))) this.reporting.add(name);
      if (!keepsState && findingsIn(first) !== findingsIn(second))
        this.faults.add(`${name} keeps state between files.`);
    }
    for (const observation of this.recorder.take()) {
      const { rule, aspect, entry } = observation;
      const traits = rules.find(({ name }) => name === rule) ?? rules[0];
      const isOwnFile = rule === "a worker" && samples.some((file) => entry === path.join(root, file));
      if (isOwnFile || allows(traits, observation, root)) continue;
      const shown = path.isAbsolute(entry) ? path.relative(root, entry) : entry;
      this.faults.add(`${rule} ${DEEDS[aspect]} ${shown || "."}, which its entry does not allow.`);
    }
  }

  /** Gives a file's findings by rule. */
  #linterFor(rules: NamedRule[], root: string) {
    const parser = this.recorder.watchedParser(this.#load("@typescript-eslint/parser"));
    const parserOptions = { project: "tsconfig.json", tsconfigRootDir: root, extraFileExtensions: [".vue", ".svelte"] };
    const watched = rules.map(({ name, module }) => [name, this.recorder.watchedRule(name, module)]);
    const { dialect } = fromFlatConfigs({}, root).configFor("a.js")!;
    const entries = rules.map(({ name, module }) => {
      try {
        return [`p/${name}`, [2, ...resolveRuleOptions(name, module, optionsOf(this.name, name), dialect)]];
      } catch {
        this.recorder.errors.set(name, "it needs other options");
        return [`p/${name}`, 0];
      }
    });
    return (file: string) => {
      const framework = /\.(vue|svelte)$/.exec(file)?.[1];
      const languageOptions = framework
        ? { parser: this.#load(`${framework}-eslint-parser`), parserOptions: { ...parserOptions, parser } }
        : { parser, parserOptions };
      const flat = { files: ["**/*.*"], languageOptions, settings: SETTINGS, rules: Object.fromEntries(entries) };
      const plugins = { p: { rules: Object.fromEntries(watched) } };
      const filename = path.join(root, file);
      const config = fromFlatConfigs({ ...flat, plugins }, root).configFor(filename)!;
      const { messages } = lintText(SAMPLE_PROJECT[file], config, { filename, cwd: root });
      const fatal = messages.find((message) => message.fatal);
      if (fatal) throw new Error(`${file} does not parse: ${fatal.message}`);
      return groupBy(messages, ({ ruleId }) => ruleId?.slice("p/".length));
    };
  }
}

/** Compares what the table says of a plugin with what its rules do. It is loaded from `folder`, which gets samples. */
export function checkPlugin(name: string, folder: string): Verdict {
  const check = new PluginCheck(name, folder);
  const rules = check.findRules();
  const unlisted = rules.filter(({ leavesNoTrace }) => leavesNoTrace === undefined).map((rule) => rule.name);
  if (unlisted.length > 0) check.faults.add(`The table lacks these rules: ${unlisted.join(" ")}`);
  for (const fault of findUnpatchedCaches(rules[0])) check.faults.add(fault);

  // Those that may read least go first, while the caches that all folders share are empty.
  const freedom = ({ reads, settingsFiles = [] }: NamedRule) =>
    (["own-file", "types"].includes(reads) ? 0 : 100) + settingsFiles.length;
  const checked = rules.filter(({ reads }) => reads !== "anything").sort((a, b) => freedom(a) - freedom(b));
  const groups = groupBy(checked, ({ reads, settingsFiles }) => JSON.stringify([reads, settingsFiles]));
  for (const [index, group] of [...groups.values()].entries()) {
    check.runGroup(group, path.join(folder, `sample-${index}`));
  }
  const threw = [...check.recorder.errors].map(([rule, error]) => `${rule} threw: ${error}`);
  if (check.reporting.size === 0) check.faults.add("No rule has a finding, so the sample project does not try them.");
  return { rules: rules.length, reported: check.reporting.size, threw, faults: [...check.faults] };
}
