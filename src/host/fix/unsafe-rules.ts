import type { Dialect, Fix, SourceCode } from "../../lint/engine";
import { mayBeUsedEarly } from "./hoisted-calls";
import { loopsOverArray } from "./known-arrays";

export interface UnsafeRule {
  /** The rule, under each prefix that its plugin commonly has. */
  ids: string[];
  /** A clause for people. */
  harm: string;
  /** Public reports of the harm, or another linter's verdict. */
  evidence: string;
  /** Narrow the row to the files, and then the fixes, in which the harm can occur. */
  appliesTo?(file: { text: string; dialect: Dialect }): boolean;
  appliesToFix?(fix: Fix, sourceCode: SourceCode): boolean;
}

/** A rule's `fix` promises to keep behaviour. These are the rules known to break that promise. */
export const UNSAFE_RULES: readonly UnsafeRule[] = [
  {
    ids: ["no-var"],
    harm: "a function may use the variable before this line, which throws with let",
    evidence: "eslint/eslint#21193; ESLint 10 offers no fix there",
    appliesTo: ({ dialect }) => dialect.major < 10,
    appliesToFix: ({ range }, sourceCode) => mayBeUsedEarly(sourceCode, range[0]),
  },
  {
    ids: ["no-implicit-coercion"],
    harm: "the explicit conversion differs for a BigInt, a Symbol or a custom valueOf",
    evidence: "eslint/eslint#17983; ESLint 9 made these cases suggestions",
    appliesTo: ({ dialect }) => dialect.major < 9,
  },
  {
    ids: ["prefer-object-spread"],
    harm: "without semicolons, its parenthesis can turn the line before into a call",
    evidence: "eslint/eslint#21078; ESLint 10 adds the semicolon",
    appliesTo: ({ dialect }) => dialect.major < 10,
  },
  {
    ids: ["@typescript-eslint/consistent-type-imports", "ts/consistent-type-imports"],
    harm: "it can erase a class that decorator metadata needs",
    evidence: "typescript-eslint/typescript-eslint#2559, #5960; biomejs/biome#10495",
    appliesTo: ({ text }) => /^[ \t]*(?:export )?@[\p{L}_$]/mu.test(text),
  },
  {
    ids: ["@typescript-eslint/prefer-optional-chain", "ts/prefer-optional-chain"],
    harm: "it can turn a null, false or 0 result into undefined",
    evidence: "typescript-eslint/typescript-eslint#1820, #11700, #12328",
  },
  {
    ids: ["unicorn/no-array-for-each", "unicorn/no-for-each"],
    harm: "it takes the value for an array, but a loop over a Map gives other values than its forEach",
    evidence: "the rule's documentation; shown by a test",
    appliesToFix: ({ range }, sourceCode) => !loopsOverArray(sourceCode, range[0]),
  },
  {
    ids: ["unicorn/no-for-loop", "unicorn/no-useless-spread", "unicorn/prefer-array-flat", "unicorn/prefer-set-has"],
    harm: "it takes the value for an array, which one file cannot show",
    evidence: "sindresorhus/eslint-plugin-unicorn#1996; oxlint classes the last three as dangerous",
  },
  {
    ids: ["unicorn/prefer-dom-node-append", "unicorn/prefer-dom-node-remove", "unicorn/prefer-query-selector"],
    harm: "it takes the value for a node of a browser's DOM, and can turn a live list into a fixed one",
    evidence: "Biome classes prefer-query-selector as unsafe",
  },
  {
    ids: ["pnpm/json-enforce-catalog", "pnpm/json-valid-catalog", "pnpm/json-prefer-workspace-settings"],
    harm: "it counts on a write to pnpm-workspace.yaml",
    evidence: "the plugin's documentation",
  },
  {
    ids: ["react-hooks/exhaustive-deps"],
    harm: "an added dependency can make an effect run without end",
    evidence: "react/react#15204, #16313, #19467",
  },
  {
    ids: ["react/jsx-no-leaked-render"],
    harm: "it can turn a false prop into null",
    evidence: "aladdin-add/eslint-plugin#90",
  },
  {
    ids: ["unicorn/no-useless-undefined"],
    harm: "it changes how many arguments a call passes",
    evidence: "sindresorhus/eslint-plugin-unicorn#760",
  },
  {
    ids: ["unicorn/prefer-at", "unicorn/prefer-spread"],
    harm: "it takes the value for an array, and can change its type",
    evidence: "coreui/coreui-react#463",
  },
  {
    ids: ["no-only-tests/no-only-tests", "ava/no-only-test", "ava/no-skip-test", "vitest/no-focused-tests"],
    harm: "it changes which tests run",
    evidence: "levibuzolic/eslint-plugin-no-only-tests#25; avajs/eslint-plugin-ava#21",
  },
];
