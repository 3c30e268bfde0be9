import type { PluginEntry } from "../entry";
import { BROWSERSLIST } from "./settings-files";

export const promise: PluginEntry = {
  package: "eslint-plugin-promise",
  versions: ">=6 <8",
  rules: [
    {
      reads: "own-file",
      names: `always-return avoid-new catch-or-return no-callback-in-promise no-multiple-resolved no-native
        no-nesting no-new-statics no-promise-in-callback no-return-in-finally no-return-wrap param-names
        prefer-await-to-callbacks prefer-await-to-then prefer-catch spec-only valid-params`,
    },
  ],
  // The names in its `exceptions` option stay exceptions in all later files.
  keepState: "no-callback-in-promise",
};

export const regexp: PluginEntry = {
  package: "eslint-plugin-regexp",
  versions: ">=2 <4",
  rules: [
    {
      reads: "types",
      names: `confusing-quantifier control-character-escape grapheme-string-literal hexadecimal-escape letter-case
        match-any negation no-contradiction-with-assertion no-control-character no-dupe-characters-character-class
        no-dupe-disjunctions no-empty-alternative no-empty-capturing-group no-empty-character-class no-empty-group
        no-empty-lookarounds-assertion no-empty-string-literal no-escape-backspace no-extra-lookaround-assertions
        no-invalid-regexp no-invisible-character no-lazy-ends no-legacy-features no-misleading-capturing-group
        no-misleading-unicode-character no-missing-g-flag no-non-standard-flag no-obscure-range no-octal
        no-optional-assertion no-potentially-useless-backreference no-standalone-backslash
        no-super-linear-backtracking no-super-linear-move no-trivially-nested-assertion
        no-trivially-nested-quantifier no-unused-capturing-group no-useless-assertions no-useless-backreference
        no-useless-character-class no-useless-dollar-replacements no-useless-escape no-useless-flag no-useless-lazy
        no-useless-non-capturing-group no-useless-quantifier no-useless-range no-useless-set-operand
        no-useless-string-literal no-useless-two-nums-quantifier no-zero-quantifier optimal-lookaround-quantifier
        optimal-quantifier-concatenation prefer-character-class prefer-d prefer-escape-replacement-dollar-char
        prefer-lookaround prefer-named-backreference prefer-named-capture-group prefer-named-replacement
        prefer-plus-quantifier prefer-predefined-assertion prefer-quantifier prefer-question-quantifier prefer-range
        prefer-regexp-exec prefer-regexp-test prefer-result-array-groups prefer-set-operation prefer-star-quantifier
        prefer-unicode-codepoint-escapes prefer-w require-unicode-regexp require-unicode-sets-regexp
        simplify-set-operations sort-alternatives sort-character-class-elements sort-flags strict unicode-escape
        unicode-property use-ignore-case`,
    },
  ],
};

export const lodash: PluginEntry = {
  package: "eslint-plugin-lodash",
  versions: ">=7 <9",
  rules: [
    {
      reads: "own-file",
      names: `callback-binding chain-style chaining collection-method-value collection-ordering collection-return
        consistent-compose identity-shorthand import-scope matches-prop-shorthand matches-shorthand no-commit
        no-double-unwrap no-extra-args no-unbound-this path-style prefer-compact prefer-constant prefer-filter
        prefer-find prefer-flat-map prefer-get prefer-immutable-method prefer-includes prefer-invoke-map
        prefer-is-nil prefer-lodash-chain prefer-lodash-method prefer-lodash-typecheck prefer-map prefer-matches
        prefer-noop prefer-over-quantifier prefer-reject prefer-some prefer-startswith prefer-thru prefer-times
        prefer-wrapper-method preferred-alias prop-shorthand unwrap`,
    },
  ],
};

export const es: PluginEntry = {
  package: "eslint-plugin-es",
  versions: "4",
  rules: [
    {
      reads: "own-file",
      names: `no-accessor-properties no-array-from no-array-isarray no-array-of no-arrow-functions no-async-functions
        no-async-iteration no-atomics no-bigint no-binary-numeric-literals no-block-scoped-functions
        no-block-scoped-variables no-classes no-computed-properties no-date-now no-default-parameters
        no-destructuring no-dynamic-import no-exponential-operators no-export-ns-from no-for-of-loops no-generators
        no-global-this no-import-meta no-json no-json-superset no-keyword-properties no-logical-assignment-operators
        no-malformed-template-literals no-map no-math-acosh no-math-asinh no-math-atanh no-math-cbrt no-math-clz32
        no-math-cosh no-math-expm1 no-math-fround no-math-hypot no-math-imul no-math-log10 no-math-log1p no-math-log2
        no-math-sign no-math-sinh no-math-tanh no-math-trunc no-modules no-new-target no-nullish-coalescing-operators
        no-number-epsilon no-number-isfinite no-number-isinteger no-number-isnan no-number-issafeinteger
        no-number-maxsafeinteger no-number-minsafeinteger no-number-parsefloat no-number-parseint
        no-numeric-separators no-object-assign no-object-defineproperties no-object-defineproperty no-object-entries
        no-object-freeze no-object-fromentries no-object-getownpropertydescriptor no-object-getownpropertydescriptors
        no-object-getownpropertynames no-object-getownpropertysymbols no-object-getprototypeof no-object-is
        no-object-isextensible no-object-isfrozen no-object-issealed no-object-keys no-object-preventextensions
        no-object-seal no-object-setprototypeof no-object-super-properties no-object-values no-octal-numeric-literals
        no-optional-catch-binding no-optional-chaining no-promise no-promise-all-settled no-promise-any
        no-property-shorthands no-proxy no-reflect no-regexp-lookbehind-assertions no-regexp-named-capture-groups
        no-regexp-s-flag no-regexp-u-flag no-regexp-unicode-property-escapes no-regexp-unicode-property-escapes-2019
        no-regexp-y-flag no-rest-parameters no-rest-spread-properties no-set no-shared-array-buffer
        no-spread-elements no-string-fromcodepoint no-string-raw no-subclassing-builtins no-symbol
        no-template-literals no-trailing-commas no-trailing-function-commas no-typed-arrays
        no-unicode-codepoint-escapes no-weak-map no-weak-set no-weakrefs`,
    },
  ],
};

export const compat: PluginEntry = {
  package: "eslint-plugin-compat",
  versions: ">=6 <8",
  rules: [
    {
      reads: "own-file",
      settingsFiles: [...BROWSERSLIST, "*babel*", "package.json#babel"],
      names: "compat",
    },
  ],
};

export const security: PluginEntry = {
  package: "eslint-plugin-security",
  versions: "4",
  rules: [
    {
      reads: "own-file",
      names: `detect-bidi-characters detect-buffer-noassert detect-child-process detect-disable-mustache-escape
        detect-eval-with-expression detect-invisible-characters detect-new-buffer
        detect-no-csrf-before-method-override detect-non-literal-fs-filename detect-non-literal-regexp
        detect-non-literal-require detect-object-injection detect-possible-timing-attacks
        detect-pseudoRandomBytes detect-unsafe-regex`,
    },
  ],
};
