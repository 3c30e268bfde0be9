import globals from "globals";
import { recommendedRuleIds } from "../../../lint/rules";
import { typescriptParser } from "../../../lint/typescript";
import { withHiddenUses } from "./hidden-uses";
import { defaultIgnores } from "./ignores";
import { javascriptParser } from "./javascript-parser";

const JAVASCRIPT_FILES = ["**/*.{js,mjs,cjs,jsx}"];
const TYPESCRIPT_FILES = ["**/*.{ts,mts,cts,tsx}"];

/** The compiler reports these, and knows about overloads, merged declarations and exhaustive switches. */
const CHECKED_BY_THE_COMPILER = [
  "constructor-super",
  "getter-return",
  "no-class-assign",
  "no-const-assign",
  "no-dupe-args",
  "no-dupe-class-members",
  "no-dupe-keys",
  "no-fallthrough",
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

/** The recommended rules that are not plain errors. The warnings are about code that is nearly always harmless. */
const TUNED: Record<string, unknown> = {
  "no-control-regex": "warn",
  "no-empty": ["error", { allowEmptyCatch: true }],
  "no-fallthrough": ["error", { allowEmptyCase: true }],
  "no-irregular-whitespace": ["error", { skipComments: true, skipJSXText: true, skipTemplates: true }],
  "no-prototype-builtins": "warn",
  "no-redeclare": ["error", { builtinGlobals: false }],
  // Callers decide a function's parameters, and a leading `_` or a rest sibling says that a name is not meant for use.
  "no-unused-vars": [
    "error",
    { args: "none", caughtErrors: "none", ignoreRestSiblings: true, varsIgnorePattern: "^_" },
  ],
  "no-useless-assignment": "warn",
  "no-useless-escape": "warn",
  "preserve-caught-error": "warn",
};

const HOSTS = ["browser", "node", "worker", "serviceworker", "webextensions", "amd", "jquery"] as const;
const TEST_FRAMEWORKS = ["jest", "mocha", "vitest", "jasmine"] as const;
const OTHER_GLOBALS = ["Bun", "Deno", "__DEV__", "cy", "Cypress", "QUnit"];
const WEBPACK_GLOBALS = [
  ...[
    "base_uri",
    "chunk_load",
    "hash",
    "init_sharing",
    "modules",
    "nonce",
    "public_path",
    "require",
    "share_scopes",
  ].map((name) => `__webpack_${name}__`),
  "__non_webpack_require__",
  "__resourceQuery",
];

function setAll(names: Iterable<string>, value: string): Record<string, string> {
  return Object.fromEntries([...names].map((name) => [name, value]));
}

/** Writable, because polyfills, test doubles and handlers such as `onload` assign to them. */
function hostGlobals(): Record<string, string> {
  const environments = [...HOSTS, ...TEST_FRAMEWORKS].flatMap((name) => Object.keys(globals[name]));
  return setAll([...environments, ...OTHER_GLOBALS, ...WEBPACK_GLOBALS], "writable");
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
        ...Object.fromEntries(recommendedRuleIds.map((id) => [id, TUNED[id] ?? "error"])),
        "prefer-const": ["warn", { destructuring: "all", ignoreReadBeforeAssign: true }],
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
    // Any other file may have to run as ES5.
    { name: "hunklint/modern", files: ["**/*.{mjs,jsx}", ...TYPESCRIPT_FILES], rules: { "no-var": "warn" } },
    {
      name: "hunklint/declarations",
      files: ["**/*.d.{ts,mts,cts}"],
      rules: setAll(["no-shadow-restricted-names", "no-unused-private-class-members", "no-var"], "off"),
    },
    {
      // Their code is there to be compiled, and is never run.
      name: "hunklint/type-tests",
      files: ["**/*.{test,spec}-d.{ts,tsx}", "**/test-d/**/*.{ts,tsx}"],
      rules: setAll(["no-constant-condition", "no-unassigned-vars", "no-unused-vars", "no-useless-assignment"], "off"),
    },
  ];
}
