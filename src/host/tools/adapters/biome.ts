import { readFileSync } from "node:fs";
import { fromRoot } from "../../../shared/projects";
import type { Adapter, SyntaxProblem, Verdict } from "../adapter";
import { runBiome } from "./biome-reports";

/** The categories of findings in a file's code. Any other is about the run. */
const FINDING = /^(lint|assist|organizeImports|suppressions|parse|syntax|plugin|deserialize)/;
const PASSED_OVER = /missingHandler$|protected|^project$/;
const KNOWN = /\.([cm]?[jt]sx?|jsonc?|css|graphql|gql|vue|svelte|astro)$/;

export const biome: Adapter = {
  name: "biome",
  title: "Biome",
  packageName: "@biomejs/biome",
  command: "biome",
  oldestVersion: "2.0",
  nativePackages: {
    // The build for musl is static, so it runs wherever it is installed.
    names: ["-musl", ""].map((libc) => `@biomejs/cli-${process.platform}-${process.arch}${libc}`),
    file: process.platform === "win32" ? "biome.exe" : "biome",
    unlessSet: "BIOME_BINARY",
  },
  timeLimit: 60,
  // It knows many files by their whole name, and passes over the rest by itself.
  extensions: /./,
  configNames: ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"],
  isNestedConfig: (file) => /"root"\s*:\s*false|"extends"\s*:\s*"\/\/"/.test(readFileSync(file, "utf8")),
  formatRule: {
    id: "format",
    url: "https://biomejs.dev/formatter/",
    ignoreList: "the `includes` of biome.json, after a `!`",
  },

  async check(run) {
    const { problems, files = run.files.filter((file) => KNOWN.test(file)) } = await runBiome(run, ["check"]);
    const clean = (): Verdict => ({ problems: [], isFormatted: true });
    const verdicts = new Map(files.map((file) => [file, clean()]));
    for (const { category, isError, file, place, ...problem } of problems) {
      if (!isError && (!file || PASSED_OVER.test(category))) continue;
      if (!file) throw run.failed({ exitCode: 1, stdout: problem.message, stderr: "" });
      const verdict = verdicts.get(file) ?? verdicts.set(file, clean()).get(file)!;
      if (category === "format") {
        verdict.isFormatted = false;
      } else if (FINDING.test(category)) {
        const fatal = category === "parse";
        verdict.problems.push({ ruleId: category, severity: isError ? 2 : 1, ...problem, ...place, fatal });
      } else if (isError) {
        verdict.failure = problem.message;
      } else {
        run.notify(`Biome says of ${fromRoot(run.root, file)}: ${problem.message.replace(/\s+/g, " ")}`);
      }
    }
    return verdicts;
  },

  async fix(run) {
    await runBiome(run, ["check", "--write", "--formatter-enabled=false"]);
  },

  async format(run) {
    const { problems } = await runBiome(run, ["format", "--write"]);
    const unparsable = new Map<string, SyntaxProblem>();
    for (const { category, isError, message, file, place } of problems) {
      if (!isError || category === "format") continue;
      if (category !== "parse" || !file) throw run.failed({ exitCode: 1, stdout: message, stderr: "" });
      if (!unparsable.has(file)) unparsable.set(file, { message, place });
    }
    return unparsable;
  },
};
