import { recommendedRuleIds } from "../../rules";
import { typescriptParser } from "../../typescript";
import { withHiddenUses } from "./hidden-uses";
import { defaultIgnores } from "./ignores";
import { javascriptParser } from "./javascript-parser";

const JAVASCRIPT_FILES = ["**/*.{js,mjs,cjs,jsx}"];
const TYPESCRIPT_FILES = ["**/*.{ts,mts,cts,tsx}"];

/** The compiler reports these, and knows about overloads, merged declarations and types as it does so. */
const CHECKED_BY_THE_COMPILER = [
  "constructor-super",
  "getter-return",
  "no-class-assign",
  "no-const-assign",
  "no-dupe-args",
  "no-dupe-class-members",
  "no-dupe-keys",
  "no-func-assign",
  "no-import-assign",
  "no-new-native-nonconstructor",
  "no-obj-calls",
  "no-redeclare",
  "no-setter-return",
  "no-this-before-super",
  "no-undef",
  "no-unreachable",
  "no-unsafe-negation",
  "no-with",
];

/** Callers decide a function's parameters, and a leading `_` or a rest sibling says that a name is not meant for use. */
const UNUSED_ON_PURPOSE = { args: "none", caughtErrors: "none", ignoreRestSiblings: true, varsIgnorePattern: "^_" };

function setAll(names: Iterable<string>, value: string): Record<string, string> {
  return Object.fromEntries([...names].map((name) => [name, value]));
}

/** Writable, because polyfills, test doubles and handlers such as `onload` assign to them. */
function hostGlobals(): Record<string, string> {
  const { browser, node, worker, serviceworker, jest, mocha, vitest } = require("globals") as typeof import("globals");
  return setAll(
    Object.keys({ ...browser, ...node, ...worker, ...serviceworker, ...jest, ...mocha, ...vitest }),
    "writable",
  );
}

/** The config of a project that has none, as a flat config array. */
export function defaultFlatConfig(root: string): object[] {
  return [
    { name: "hunklint/ignores", ignores: defaultIgnores(root) },
    {
      name: "hunklint/all",
      files: [...JAVASCRIPT_FILES, ...TYPESCRIPT_FILES],
      // A comment may be there for the config of an editor or of another tool.
      linterOptions: { reportUnusedDisableDirectives: "off" },
      rules: {
        ...setAll(recommendedRuleIds, "error"),
        "no-redeclare": ["error", { builtinGlobals: false }],
        "no-unused-vars": ["error", UNUSED_ON_PURPOSE],
        "no-empty": ["error", { allowEmptyCatch: true }],
        "prefer-const": ["warn", { destructuring: "all" }],
      },
    },
    {
      name: "hunklint/javascript",
      files: JAVASCRIPT_FILES,
      languageOptions: { parser: withHiddenUses(javascriptParser), globals: hostGlobals() },
    },
    {
      name: "hunklint/typescript",
      files: TYPESCRIPT_FILES,
      languageOptions: { parser: withHiddenUses(typescriptParser), sourceType: "module" },
      rules: setAll(CHECKED_BY_THE_COMPILER, "off"),
    },
  ];
}
