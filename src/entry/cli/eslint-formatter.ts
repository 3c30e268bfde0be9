// Formatters that were written for ESLint: packages, files, and those that the project's ESLint ships.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { FORMAT_NAMES, formatReport } from "../../output/formats";
import { totalsOf, type Report } from "../../protocol/report";
import { didYouMean, messageOf, UserError } from "../../shared/errors";
import { importModule } from "../../shared/modules";
import type { Flags } from "./flags";
import { maxWarningsOf } from "./lint-options";
import type { ReportFormatter } from "./report-formatter";

type EslintFormatter = (results: object[], context: object) => unknown;

const isPath = (name: string) => !name.startsWith("@") && /[\\/]/.test(name);

/** `a` is eslint-formatter-a, `@a` is @a/eslint-formatter, and `@a/b` is @a/eslint-formatter-b. Long names work too. */
function packageNameOf(typed: string): string {
  const [, scope = "", name] = /^(?:(@[^/]+)\/?)?(?:eslint-formatter(?:-|$))?(.*)$/s.exec(typed)!;
  return `${scope && `${scope}/`}eslint-formatter${name && `-${name}`}`;
}

function findFormatter(name: string, cwd: string): string {
  const resolve = (request: string) => {
    try {
      return createRequire(path.join(cwd, "package.json")).resolve(request);
    } catch {
      return undefined;
    }
  };
  const shippedWithEslint = () => {
    const manifest = resolve("eslint/package.json");
    return manifest && resolve(path.join(manifest, "../lib/cli-engine/formatters", `${name}.js`));
  };
  const file = isPath(name) ? resolve(path.resolve(cwd, name)) : (resolve(packageNameOf(name)) ?? shippedWithEslint());
  if (file) return file;
  if (isPath(name)) {
    throw new UserError(`There is no formatter at ${name}.`, { remedy: "Give its path from the current folder." });
  }
  throw new UserError(`There is no format "${name}".${didYouMean(name, FORMAT_NAMES)}`, {
    remedy: `Choose one of: ${FORMAT_NAMES.join(", ")}. Or install the package ${packageNameOf(name)}.`,
  });
}

async function explainingErrors<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new UserError(`The formatter ${name} failed: ${messageOf(cause)}`, {
      remedy: "Correct or update it, or choose another format. --debug shows where it failed.",
      cause,
    });
  }
}

function contextOf(report: Report, maxWarnings: number): object {
  const foundWarnings = totalsOf(report).warnings + (report.hiddenWarnings ?? 0);
  const metas = Object.entries(report.rules).map(([id, { description, url, ...rest }]) => [
    id,
    { ...rest, docs: { description, url } },
  ]);
  return {
    cwd: report.cwd,
    rulesMeta: Object.fromEntries(metas),
    ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
  };
}

export async function loadEslintFormatter(name: string, cwd: string, flags: Flags): Promise<ReportFormatter> {
  const file = findFormatter(name, cwd);
  const format = await explainingErrors(name, async () => {
    const { default: exported } = (await importModule(pathToFileURL(file).href)) as { default?: unknown };
    // CommonJS that was compiled from a module has its function one level down.
    const found = [exported, Object(exported).default].find((candidate) => typeof candidate === "function");
    if (!found) throw new Error("it does not export a function.");
    return found as EslintFormatter;
  });
  return {
    fixWork: "none",
    format: (report, { color }) =>
      explainingErrors(name, async () => {
        const results = JSON.parse(formatReport("json", report));
        const text = String((await format(results, { ...contextOf(report, maxWarningsOf(flags)), color })) ?? "");
        return text === "" || text.endsWith("\n") ? text : `${text}\n`;
      }),
  };
}
