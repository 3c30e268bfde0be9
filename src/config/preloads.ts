import { findEslint } from "./installed-eslint";

/** Recommended rules that run on any change. */
const COMMON_RULES = `no-unused-vars no-undef no-redeclare no-unreachable no-useless-escape no-empty no-import-assign
  no-unexpected-multiline no-irregular-whitespace no-shadow-restricted-names no-dupe-args require-yield`.split(/\s+/);

/** Steps that load what nearly every run needs, for time that would be spent waiting. None runs the project's config. */
export function preloadsFor(folder: string): (() => unknown)[] {
  const fromEslint = (name: string) => () => findEslint(folder)?.require(name);
  return [
    () => require("./flat/flat-config-set"),
    ...["espree", "eslint-scope", "@eslint-community/eslint-utils"].map(fromEslint),
    ...COMMON_RULES.map((name) => fromEslint(`./lib/rules/${name}.js`)),
  ];
}
