// Checks the reach that hunklint gives typescript-eslint's rules. Each line of the plugin's documented examples and of
// real packages is linted as a change of its own, and compared with the whole file's findings on that line.
// Needs the network once. Usage: npx tsx bench/reach.ts [RELEASE]. With `--survey` it tries each reach on every rule.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { globSync } from "tinyglobby";
import { fromFlatConfigs } from "../src/host/config";
import { knownPackage } from "../src/host/plugins";
import { lintText, type LintMessage, type Reach, type RuleModule } from "../src/lint/engine";
import { PlaceMap, type Span } from "../src/shared/text";
import { spreadOverLines } from "../test/support/ranges";
import { TYPED_SAMPLE } from "../test/support/typed-sample";
import { WORKSPACE } from "./changes/workspace";
import { download } from "./download";

/** The last release that ships its documentation. */
const EXAMPLES = "@typescript-eslint/eslint-plugin@8.31.0";
const SAMPLE = 20;
const PACKAGES = ["rxjs@7.8.1", "@tanstack/query-core@5.59.17", "immer@10.1.1", "mobx@6.13.5"];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { survey: { type: "boolean" } } });
const release = positionals[0] ?? "8";
const cwd = path.join(WORKSPACE, "..", "hunklint-reach", release);

interface Input {
  file: string;
  text: string;
  /** For an example, the rule that it is about, with the options that it names. */
  options?: Record<string, unknown[]>;
}

function setUpProject(): void {
  mkdirSync(cwd, { recursive: true });
  const compilerOptions = { strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler", types: [] };
  writeFileSync(path.join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["code"] }));
  writeFileSync(path.join(cwd, "package.json"), "{}");
  const packages = [`typescript-eslint@${release}`, "typescript@5.5", "eslint@9"];
  execFileSync("npm", ["install", "--silent", ...packages], { cwd, stdio: "inherit" });
  for (const name of PACKAGES) {
    const filter = (file: string) => !path.basename(file).startsWith("tsconfig");
    cpSync(path.join(download(name, WORKSPACE), "src"), path.join(cwd, "code", name), { recursive: true, filter });
  }
  writeFileSync(path.join(cwd, "code/example.ts"), "");
}

function* inputs(): Generator<Input> {
  yield { file: "code/example.ts", text: TYPED_SAMPLE };
  const docs = path.join(download(EXAMPLES, WORKSPACE), "docs/rules");
  for (const page of globSync("*.mdx", { cwd: docs }).sort()) {
    for (const [, heading, code] of readFileSync(path.join(docs, page), "utf8").matchAll(
      /^```ts\b(.*)\n([^]*?)^```/gm,
    )) {
      const given = JSON.parse(`[${/option='(.*?)'/.exec(heading)?.[1] ?? ""}]`);
      yield { file: "code/example.ts", text: `${code}export {};\n`, options: { [page.replace(".mdx", "")]: given } };
    }
  }
  for (const file of globSync("code/**/*.ts", { cwd, ignore: "**/__tests__" }).sort()) {
    yield { file, text: readFileSync(path.join(cwd, file), "utf8") };
  }
}

setUpProject();
process.chdir(cwd);
const { plugin, parser } = createRequire(path.join(cwd, "package.json"))("typescript-eslint");
const TYPESCRIPT_REACH = knownPackage("@typescript-eslint/eslint-plugin", "8.0.0")!.reaches;
const names = Object.keys(plugin.rules).filter((name) => values.survey || TYPESCRIPT_REACH.has(name));
const reachesOf = (name: string): Reach[] => (values.survey ? ["node", "function"] : [TYPESCRIPT_REACH.get(name)!]);

/** Each rule under the ids `node/NAME` and `function/NAME`, with that reach. */
const plugins = Object.fromEntries(
  ["node", "function"].map((reach) => {
    const withReach = (rule: RuleModule) => ({ ...rule, meta: { ...rule.meta, reach } });
    return [reach, { rules: Object.fromEntries(names.map((name) => [name, withReach(plugin.rules[name])])) }];
  }),
);

// Parsing a text again for each of its lines would take hours.
let parsed: { text: string; result: unknown } | undefined;
const rememberingParser = {
  parseForESLint(text: string, options: object) {
    if (parsed?.text !== text) parsed = { text, result: parser.parseForESLint(text, options) };
    return parsed.result;
  },
};

function configFor({ file, options = {} }: Input) {
  const entries = names.flatMap((name) =>
    reachesOf(name).map((reach) => [`${reach}/${name}`, [2, ...(options[name] ?? [])]]),
  );
  const languageOptions = {
    parser: rememberingParser,
    parserOptions: { project: "tsconfig.json", tsconfigRootDir: cwd },
  };
  return fromFlatConfigs(
    { files: ["**/*.ts"], plugins, languageOptions, rules: Object.fromEntries(entries) },
    cwd,
  ).configFor(file)!;
}

const findings = new Map<string, number>();
const differences = new Map<string, string>();
let lineCount = 0;

function compareLines(input: Input): void {
  const options = { filename: path.join(cwd, input.file), cwd, allowInlineConfig: false };
  const config = configFor(input);
  for (const text of input.options ? [input.text, spreadOverLines(input.text, config, options)] : [input.text]) {
    parsed = undefined;
    const whole = lintText(text, config, options).messages.filter(({ ruleId }) => ruleId);
    for (const { ruleId } of whole) findings.set(ruleId!, (findings.get(ruleId!) ?? 0) + 1);
    const places = new PlaceMap(text);
    for (const [index, start] of places.gitLines.starts.entries()) {
      const focus: Span[] = [[start, places.gitLines.startOf(index + 2)]];
      const onLine = (messages: LintMessage[]) => messages.filter((one) => one.ruleId && places.touches(one, focus));
      const expected = onLine(whole);
      // To save time, a rule with no finding on a line runs there only in its own examples, or on a sample of lines.
      const ruleFilter = ({ ruleId }: { ruleId: string }) =>
        expected.some((one) => one.ruleId === ruleId) ||
        (input.options ? ruleId.split("/")[1] in input.options : index % SAMPLE === 0);
      const actual = onLine(lintText(text, config, { ...options, focus, ruleFilter }).messages);
      lineCount++;
      for (const id of new Set([...expected, ...actual].map(({ ruleId }) => ruleId!))) {
        const own = (messages: LintMessage[]) => messages.filter(({ ruleId }) => ruleId === id);
        if (isDeepStrictEqual(own(expected), own(actual)) || differences.has(id)) continue;
        differences.set(id, `${Object.keys(input.options ?? {})[0] ?? input.file}:${index + 1}`);
      }
    }
  }
}

for (const input of inputs()) {
  try {
    compareLines(input);
  } catch (error) {
    // An example may use an option that this release lacks, or crash a rule that it was not written for.
    if (!input.options) throw error;
    console.error(`Skipped an example of ${Object.keys(input.options)}: ${(error as Error).message.split("\n")[0]}`);
  }
}

console.log("| rule | findings | reach |\n| --- | --- | --- |");
for (const name of names) {
  const ids = reachesOf(name).map((reach) => `${reach}/${name}`);
  const verdicts = ids.map(
    (id) => `${id.split("/")[0]} ${differences.has(id) ? `differs at ${differences.get(id)}` : "agrees"}`,
  );
  console.log(`| ${name} | ${findings.get(ids[0]) ?? 0} | ${verdicts.join(", ")} |`);
}
const unproven = names.filter((name) => !findings.has(`${reachesOf(name)[0]}/${name}`));
console.log(
  `\n${names.length} rules on ${lineCount} lines. ${differences.size} differ, and ${unproven.length} found nothing.`,
);
if (!values.survey && differences.size + unproven.length > 0) process.exitCode = 1;
