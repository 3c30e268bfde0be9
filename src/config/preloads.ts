import { findEslint } from "./installed-eslint";

/** Recommended rules that run on any change. */
const COMMON_RULES = `no-unused-vars no-undef no-redeclare no-unreachable no-useless-escape no-empty no-import-assign
  no-unexpected-multiline no-irregular-whitespace no-shadow-restricted-names no-dupe-args require-yield`.split(/\s+/);

function preloadsFor(folder: string): (() => unknown)[] {
  const fromEslint = (name: string) => () => findEslint(folder)?.require(name);
  return [
    () => require("./flat/flat-config-set"),
    ...["espree", "eslint-scope", "@eslint-community/eslint-utils"].map(fromEslint),
    ...COMMON_RULES.map((name) => fromEslint(`./lib/rules/${name}.js`)),
  ];
}

let preloads: (() => unknown)[] | undefined;

/** Loads what nearly every run needs, a step for each turn of the event loop, while git works. It runs no config. */
export async function preloadDuring<Result>(work: Promise<Result>, folder: string): Promise<Result> {
  const steps = (preloads ??= preloadsFor(folder));
  let turn = setImmediate(function step() {
    try {
      steps.shift()?.();
    } catch {
      // Whatever needs it will meet the failure again, and can explain it.
    }
    if (steps.length > 0) turn = setImmediate(step);
  });
  return work.finally(() => clearImmediate(turn));
}
