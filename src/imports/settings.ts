// Files that nothing imports and that still decide findings: configs, lockfiles, tsconfigs and package.json.
import path from "node:path";
import type { ResolvedConfig } from "../engine";
import { EVERY_RULE, readingAnyOf, type Candidate, type RuleTest } from "./candidate";
import { resolversOf } from "./graph/resolver-settings";
import { folderOf, fromRoot, isUnder, nameOf } from "./paths";
import type { Project } from "./project";
import type { FileChange } from "./question";
import { fieldsOf } from "./sources";

const ESLINT_CONFIG = /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.\w+)?|\.eslintignore)$/;
const LOCKFILE = /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock)$/;
const SUPPRESSIONS = "eslint-suppressions.json";

/** Captures the tool's name in `.prettierrc.json`, `.prettierignore` or `tailwind.config.js`. */
const TOOL_CONFIG = /^(?:\.([a-z-]+?)(?:rc|ignore)|([a-z-]+)\.config)(?:\.|$)/;
const TOOLS_IN_MANIFEST = ["prettier", "babel", "browserslist"];
const FIELDS_THAT_NO_RESOLVER_READS = ["version", "scripts", "description", "keywords", "author", "license"];

const READS_OTHER_FILES: RuleTest = (reads) => reads !== "own-file" && reads !== "prettier-config";
const READS_MANIFEST = readingAnyOf("anything", "imported", "importers");
const READS_ANYTHING = readingAnyOf("anything");

export function affectThroughSettings(project: Project): void {
  const { root, view, candidates } = project;
  const configInputs = new Set(view.configInputs().map((file) => fromRoot(root, path.resolve(root, file))));
  for (const change of project.changes) {
    const name = nameOf(change.path);
    const below = () => candidates.filter((candidate) => isUnder(candidate.path, folderOf(change.path)));
    if (name === SUPPRESSIONS) affectUnsuppressed(change, candidates);
    else if (configInputs.has(change.path)) affectWithoutOldSide(change, candidates, EVERY_RULE);
    else if (ESLINT_CONFIG.test(name) || LOCKFILE.test(name)) affectWithoutOldSide(change, below(), EVERY_RULE);
    else if (name === "package.json") affectThroughManifest(change, candidates, below());
    else if (isTsconfig(change)) affectResolution(change, candidates);
    else {
      const tool = toolConfiguredBy(name);
      if (tool) affectThroughTool(tool, change, below());
    }
  }
}

function affect({ path }: FileChange, candidates: readonly Candidate[], rules: RuleTest, noOldSide?: string): void {
  for (const candidate of candidates) candidate.affect(rules, [{ path, through: [] }], noOldSide);
}

/** Code and settings that were loaded cannot be swapped for their old versions. */
function affectWithoutOldSide(change: FileChange, candidates: readonly Candidate[], rules: RuleTest): void {
  affect(change, candidates, rules, `${change.path} changed`);
}

/** A tsconfig can extend a JSON file of any name. */
function isTsconfig({ path, before = "", after = "" }: FileChange): boolean {
  return (
    /^[tj]sconfig.*\.json$/.test(nameOf(path)) ||
    (/\.jsonc?$/.test(path) && (before + after).includes('"compilerOptions"'))
  );
}

/** A parser that builds types takes its globals from the tsconfig too, which any rule can see. */
function affectResolution(change: FileChange, candidates: readonly Candidate[]): void {
  for (const candidate of candidates) affect(change, [candidate], candidate.isTyped ? EVERY_RULE : READS_OTHER_FILES);
}

function affectThroughManifest(change: FileChange, all: readonly Candidate[], below: readonly Candidate[]): void {
  const [before, after] = [fieldsOf(change.before), fieldsOf(change.after)];
  const fields = Object.keys({ ...before, ...after });
  const changed = fields.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]));
  if (changed.some((field) => field.startsWith("eslint"))) affectWithoutOldSide(change, below, EVERY_RULE);
  for (const tool of TOOLS_IN_MANIFEST) if (changed.includes(tool)) affectThroughTool(tool, change, below);

  const isHarmless = changed.every((field) => FIELDS_THAT_NO_RESOLVER_READS.includes(field));
  if (change.status === "modified" && isHarmless) affect(change, below, READS_ANYTHING);
  else affect(change, all, READS_OTHER_FILES);
}

function toolConfiguredBy(name: string): string | undefined {
  if (name === ".editorconfig") return "prettier";
  const match = TOOL_CONFIG.exec(name);
  return match?.[1] ?? match?.[2];
}

/** A parser, resolver or plugin that is named after a tool loads that tool's config, and keeps it. */
function affectThroughTool(tool: string, change: FileChange, candidates: readonly Candidate[]): void {
  const isNamedAfterTool = (name: string) => name.split(/[^a-z]+/).some((word) => word.replace(/css$/, "") === tool);
  const rulesOfTool: RuleTest = (reads, ruleId) =>
    reads === "prettier-config"
      ? tool === "prettier" || tool === "tailwind"
      : reads === "anything" && (isNamedAfterTool(ruleId) || (tool === "browserslist" && ruleId.startsWith("compat/")));
  for (const candidate of candidates) {
    const { config } = candidate;
    if (isNamedAfterTool(parserNameOf(config))) affectWithoutOldSide(change, [candidate], EVERY_RULE);
    if (resolverNamesOf(config).some(isNamedAfterTool)) affectWithoutOldSide(change, [candidate], READS_MANIFEST);
  }
  affectWithoutOldSide(change, candidates, rulesOfTool);
  affect(change, candidates, READS_ANYTHING);
}

function parserNameOf({ languageOptions, eslintrc }: ResolvedConfig): string {
  return languageOptions.parser?.meta?.name ?? eslintrc?.parserPath?.split("node_modules").at(-1) ?? "";
}

function resolverNamesOf(config: ResolvedConfig): string[] {
  return resolversOf(config).map(({ name }) => name);
}

/** Findings that the file no longer suppresses fail a full lint, though the old side had them too. */
function affectUnsuppressed(change: FileChange, candidates: readonly Candidate[]): void {
  type Suppressions = Record<string, Record<string, { count?: number } | undefined> | undefined>;
  const [before, after] = [change.before, change.after].map((text) => fieldsOf(text) as Suppressions);
  const folder = folderOf(change.path);
  for (const candidate of candidates) {
    const key = path.posix.relative(`/${folder}`, `/${candidate.path}`);
    const countOf = (side: Suppressions, ruleId: string) => side[key]?.[ruleId]?.count ?? 0;
    const lowered = Object.keys(before[key] ?? {}).filter((id) => countOf(after, id) < countOf(before, id));
    if (lowered.length > 0) affectWithoutOldSide(change, [candidate], EVERY_RULE);
  }
}
