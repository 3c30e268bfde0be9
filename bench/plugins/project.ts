import type { Install } from "./install";

export interface Comparison {
  name: string;
  /** A package from npm, and the folders or files of it to lint. */
  code: [release: string, ...paths: string[]];
  /** The files to add beside that code. */
  files: Record<string, string>;
}

/** One install of ESLint and plugins, and what is linted with it. */
export interface Project extends Install {
  comparisons: Comparison[];
}

export const flat = (source: string) => ({ "eslint.config.mjs": source });

export const eslintrc = (config: object) => ({ ".eslintrc.json": JSON.stringify({ root: true, ...config }) });

/** A flat config with every rule of a plugin on. `rest` is the source of its other properties. */
export const allRulesOf = (plugin: string, rest = "") =>
  flat(`import plugin from "${plugin}";
    const rules = Object.fromEntries(Object.keys(plugin.rules).map((name) => ["p/" + name, "error"]));
    export default [{ plugins: { p: plugin }, rules, ${rest} }];`);

export const JSX = "languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }";

export const TSCONFIG = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, target: "ES2022", module: "ESNext", moduleResolution: "Bundler", noEmit: true },
  }),
};
