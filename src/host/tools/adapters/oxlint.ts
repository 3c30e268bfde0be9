import path from "node:path";
import type { Adapter, Problem, ToolRun, Verdict } from "../adapter";
import { parseReport } from "./parse-report";
import { createPositionsReader, type Positions } from "./positions";

interface Diagnostic {
  message: string;
  code?: string;
  severity: string;
  url?: string;
  filename?: string;
  labels?: { span: { offset: number; length: number } }[];
}

interface OxlintReport {
  diagnostics: Diagnostic[];
  number_of_files: number;
}

const SCOPED_PLUGINS: Record<string, string> = {
  typescript: "@typescript-eslint/eslint-plugin",
  vitest: "@vitest/eslint-plugin",
};

export const oxlint: Adapter = {
  name: "oxlint",
  title: "oxlint",
  packageName: "oxlint",
  command: "oxlint",
  oldestVersion: "1.0",
  timeLimit: 60,
  extensions: /\.([cm]?[jt]sx?|vue|svelte|astro)$/,
  configNames: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts"],

  originalOf(ruleId) {
    const [, plugin, name] = /^(?:eslint-plugin-)?(.+)\((.+)\)$/.exec(ruleId) ?? [];
    return plugin ? { packageName: SCOPED_PLUGINS[plugin] ?? `eslint-plugin-${plugin}`, name } : undefined;
  },

  async check(run) {
    const report = await lint(run, []);
    const candidates = run.files.filter((file) => this.extensions.test(file));
    const covered = await listCovered(run, candidates, report.number_of_files);
    return verdictsOf(run, report, covered);
  },

  async fix(run) {
    await lint(run, ["--fix"]);
  },
};

/** Some releases go into `node_modules` unless a `.gitignore` names it. */
const targetsOf = ({ targets }: ToolRun) => (targets.includes(".") ? ["--ignore-pattern=node_modules", "."] : targets);

async function lint(run: ToolRun, options: string[]): Promise<OxlintReport> {
  const output = await run.exec(["--format=json", ...options, ...targetsOf(run)]);
  // A JS plugin or config may print before the report does.
  const report = parseReport<OxlintReport>(output.stdout.slice(output.stdout.search(/\{\s*"diagnostics"/)));
  // Newer releases also exit with 1 if they ignore every file.
  const hasCause = report?.diagnostics.length || report?.number_of_files === 0;
  const isVerdict = output.exitCode === 0 || (output.exitCode === 1 && hasCause);
  if (!report || !isVerdict) throw run.failed(output);
  return report;
}

/** A release that cannot list its files has checked all but the ignored ones, which then look clean. */
async function listCovered(run: ToolRun, candidates: string[], count: number): Promise<string[]> {
  if (count === 0 || count === candidates.length) return candidates.slice(0, count);
  const { exitCode, stdout } = await run.exec(["--debug=files", ...targetsOf(run)]);
  return exitCode === 0 ? stdout.split(/\r?\n/).map((name) => path.resolve(run.cwd, name)) : candidates;
}

function verdictsOf(run: ToolRun, { diagnostics }: OxlintReport, covered: readonly string[]): Map<string, Verdict> {
  const verdicts = new Map(covered.map((file): [string, Verdict] => [file, { problems: [] }]));
  const positionsIn = createPositionsReader();
  for (const diagnostic of diagnostics) {
    const { message, filename, code, labels = [] } = diagnostic;
    const unread = /^Failed to open file (.+) with error "(.*)"$/s.exec(message);
    if (unread) {
      verdicts.set(path.resolve(run.cwd, unread[1]), { problems: [], failure: unread[2] });
    } else if (filename && (code || labels.length > 0)) {
      const file = path.resolve(run.cwd, filename);
      if (!verdicts.has(file)) verdicts.set(file, { problems: [] });
      verdicts.get(file)!.problems.push(problemOf(diagnostic, positionsIn(file)));
    } else if (filename && diagnostic.severity !== "error") {
      run.notify(`oxlint says of ${filename}: ${message}`);
    } else {
      // Such as a plugin that threw.
      throw run.failed({ exitCode: 1, stdout: message, stderr: "" });
    }
  }
  return verdicts;
}

function problemOf({ message, code, severity, url, labels = [] }: Diagnostic, positions: Positions): Problem {
  const [place = { line: 1, column: 1 }, ...alsoAt] = labels.map(({ span }) =>
    positions.ofBytes(span.offset, span.length),
  );
  const isSyntax = code ? /^TS\(/.test(code) : severity === "error" && !/-(dis|en)able\b/.test(message);
  return {
    ruleId: code ?? null,
    severity: severity === "error" ? 2 : 1,
    message,
    ...place,
    url,
    alsoAt,
    ...(isSyntax && { fatal: true }),
    // The report does not say which findings have a fix. One about a cycle has none, and is lost in a partial copy.
    ...(!isSyntax && code !== "import(no-cycle)" && { fix: "whole-file" }),
  };
}
