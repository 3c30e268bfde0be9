// A few popular packages work by patching ESLint's own classes. hunklint does not run those, so each is handled here.
import path from "node:path";
import type { ConfiguredRule, ResolvedConfig } from "../../lint/engine";
import { UserError } from "../../shared/errors";
import { resolveFrom, type InstalledEslint } from "./installed-eslint";
import type { Plugin } from "./plugin";
import { own, type Dictionary } from "./values";

/**
 * The configs of Next.js and Create React App load @rushstack/eslint-patch. It throws unless the eslintrc library was
 * first loaded from inside ESLint, and with `FlatCompat` the config would be the first to load it.
 */
export function prepareForRushstackPatch(eslint: InstalledEslint | undefined): void {
  if (eslint && eslint.dialect.major < 10 && resolveFrom(eslint.folder, "@rushstack/eslint-patch/package.json")) {
    eslint.require("@eslint/eslintrc");
  }
}

/** Does what eslint-plugin-only-warn and the `no-unused-disable` rule of eslint-comments would. */
export function withPatchedBehaviour(config: ResolvedConfig, plugins: Dictionary<Plugin>): ResolvedConfig {
  const { linterOptions } = config;
  const onlyWarns = Object.keys(plugins).some((name) => /only-?warn$/i.test(name));
  const rules = onlyWarns
    ? new Map([...config.rules].map(([id, rule]) => [id, { ...rule, severity: 1 as const }]))
    : config.rules;
  const isUnusedRule = ([id, rule]: [string, ConfiguredRule]) =>
    id.endsWith("/no-unused-disable") && `${rule.package?.name} ${id}`.includes("eslint-comments");
  const unusedRule = [...rules].find(isUnusedRule)?.[1];
  if (!unusedRule) return { ...config, rules };
  return { ...config, rules, linterOptions: { ...linterOptions, reportUnusedDisableDirectives: unusedRule.severity } };
}

/** eslint-plugin-html exports nothing, unlike the other plugins that go by "html". */
export function refusePatchedHtml(file: string, plugins: Dictionary<Plugin> | undefined): void {
  const html = own(plugins, "html");
  if (!html || !/^\.x?html?$/.test(path.extname(file))) return;
  if (Object.keys({ ...html.rules, ...html.processors, ...html.languages }).length > 0) return;
  throw new UserError(`Cannot check ${file}: eslint-plugin-html works only inside ESLint, which it patches.`, {
    remedy: "Leave HTML files to ESLint: give hunklint the other paths, or a --config that ignores them.",
  });
}
