import type { PluginEntry } from "../entry";

export const eslint: PluginEntry = {
  package: "eslint",
  versions: ">=8 <11",
  role: "go-between",
  reach: {
    node: `curly dot-notation eqeqeq for-direction no-async-promise-executor no-case-declarations
      no-compare-neg-zero no-constant-binary-expression no-control-regex no-debugger no-delete-var no-dupe-else-if
      no-duplicate-case no-empty no-empty-character-class no-empty-pattern no-empty-static-block no-ex-assign
      no-invalid-regexp no-loss-of-precision no-nonoctal-decimal-escape no-octal no-prototype-builtins
      no-regex-spaces no-self-assign no-sparse-arrays no-unexpected-multiline no-unsafe-finally no-unsafe-negation
      no-unsafe-optional-chaining no-useless-escape no-var no-with object-shorthand quotes space-infix-ops use-isnan
      yoda`,
    function: `array-callback-return complexity consistent-return constructor-super getter-return no-cond-assign
      no-constant-condition no-dupe-class-members no-dupe-keys no-extra-boolean-cast no-fallthrough
      no-promise-executor-return no-setter-return no-this-before-super no-unreachable no-unreachable-loop
      no-unused-labels no-useless-assignment no-useless-catch no-useless-return prefer-template require-yield
      valid-typeof no-class-assign no-const-assign no-dupe-args no-global-assign no-import-assign
      no-irregular-whitespace no-misleading-character-class no-new-native-nonconstructor no-obj-calls no-redeclare
      no-shadow-restricted-names no-unassigned-vars no-undef no-unused-vars no-useless-backreference prefer-const
      preserve-caught-error`,
  },
  unsafeFixes: [
    {
      names: "no-var",
      harm: "a function may use the variable before this line, which throws with let",
      evidence: "eslint/eslint#21193; ESLint 10 offers no fix there",
      appliesTo: ({ eslintMajor }) => eslintMajor < 10,
      unless: "declared-before-use",
    },
    {
      names: "no-implicit-coercion",
      harm: "the explicit conversion differs for a BigInt, a Symbol or a custom valueOf",
      evidence: "eslint/eslint#17983; ESLint 9 made these cases suggestions",
      appliesTo: ({ eslintMajor }) => eslintMajor < 9,
    },
    {
      names: "prefer-object-spread",
      harm: "without semicolons, its parenthesis can turn the line before into a call",
      evidence: "eslint/eslint#21078; ESLint 10 adds the semicolon",
      appliesTo: ({ eslintMajor }) => eslintMajor < 10,
    },
  ],
};
