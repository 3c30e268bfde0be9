import type { PluginEntry } from "../entry";
import { BROWSERSLIST } from "./settings-files";

export const unicorn: PluginEntry = {
  package: "eslint-plugin-unicorn",
  versions: ">=48 <82",
  rules: [
    {
      reads: "own-file",
      names: `better-dom-traversing better-regex catch-error-name class-reference-in-static-methods comma-spacing
        comment-content consistent-arrow-return-style consistent-assert consistent-class-member-order
        consistent-compound-words consistent-conditional-object-spread consistent-date-clone consistent-destructuring
        consistent-empty-array-spread consistent-existence-index-check consistent-export-decorator-position
        consistent-function-scoping consistent-function-style consistent-json-file-read consistent-optional-chaining
        consistent-template-literal-escape consistent-tuple-labels custom-error-definition default-export-style
        dom-node-dataset empty-brace-spaces error-message escape-case explicit-length-check explicit-timer-delay
        filename-case id-match import-index import-style indent isolated-functions iteration-fallback-style
        key-name-casing logical-assignment-operators max-nested-calls name-replacements new-for-builtins
        no-abusive-eslint-disable no-accessor-recursion no-accidental-bitwise-operator no-adjacent-block-comments
        no-anonymous-default-export no-array-callback-reference no-array-concat-in-loop
        no-array-fill-with-reference-type no-array-for-each no-array-from-fill no-array-instanceof
        no-array-method-this-argument no-array-push-push no-array-reduce no-array-reverse no-array-sort
        no-asterisk-prefix-in-documentation-comments no-await-expression-member no-await-in-promise-methods
        no-barrel-files no-blob-to-file no-break-in-nested-loop no-canvas-to-image no-caught-error-message-rewrite
        no-conflicting-constraints no-confusing-array-splice no-console-spaces no-constant-zero-expression
        no-declarations-before-early-exit no-deprecated-css-features no-document-cookie no-double-comparison
        no-duplicate-css-selectors no-duplicate-font-family-names no-duplicate-if-branches
        no-duplicate-logical-operands no-duplicate-set-values no-empty-file no-empty-link-text
        no-error-property-assignment no-exports-in-scripts no-fn-reference-in-iterator no-for-loop
        no-global-object-property-assignment no-hex-escape no-immediate-mutation no-impossible-length-comparison
        no-incomplete-accessor-override no-incorrect-query-selector no-incorrect-template-string-interpolation
        no-ineffective-csp-directives no-instanceof-array no-instanceof-builtins no-invalid-argument-count
        no-invalid-fetch-options no-invalid-file-input-accept no-invalid-integrity no-invalid-media-features
        no-invalid-property-descriptor no-invalid-remove-event-listener no-invalid-response-options no-javascript-url
        no-keyword-prefix no-late-current-target-access no-leading-empty-lines no-length-as-slice-end no-lonely-if
        no-loss-of-precision no-magic-array-flat-depth no-magic-escape-sequences no-manually-wrapped-comments
        no-misrefactored-assignment no-multiple-promise-resolver-calls no-named-default no-negated-comparison
        no-negated-condition no-negation-in-equality-check no-nested-ternary no-nesting-with-mixed-specificity
        no-new-array no-new-buffer no-nonstandard-builtin-properties no-null no-object-as-default-parameter
        no-optional-chaining-on-undeclared-variable no-prevent-default-in-passive-listener no-process-exit no-reduce
        no-redundant-comparison no-redundant-nested-style-rules no-repeated-call-wrappers no-selector-as-dom-name
        no-shorthand-property-overrides no-single-promise-in-promise-methods no-static-only-class no-thenable
        no-this-assignment no-this-outside-of-class no-top-level-assignment-in-function no-top-level-side-effects
        no-two-element-array-literal-loop no-typeof-undefined no-undeclared-class-members no-unknown-css-annotations
        no-unknown-pseudo-selectors no-unnecessary-array-flat-depth no-unnecessary-array-splice-count
        no-unnecessary-await no-unnecessary-global-this no-unnecessary-nested-ternary no-unnecessary-slice-end
        no-unreadable-array-destructuring no-unreadable-iife no-unreadable-new-expression
        no-unreadable-object-destructuring no-unsafe-dom-html no-unsafe-regex no-unsafe-sqlite-interpolation
        no-unscoped-css-nesting-selector no-unused-array-method-return no-unused-properties
        no-useless-collection-argument no-useless-concat no-useless-else no-useless-error-capture-stack-trace
        no-useless-fallback-in-spread no-useless-iterator-to-array no-useless-length-check
        no-useless-promise-resolve-reject no-useless-re-export no-useless-recursion no-useless-spread
        no-useless-switch-case no-useless-undefined no-using-resource-escape no-xor-as-exponentiation
        no-zero-fractions number-literal-case numeric-separators-style operator-assignment prefer-add-event-listener
        prefer-add-event-listener-options prefer-array-find prefer-array-flat prefer-array-flat-map
        prefer-array-index-of prefer-array-last-methods prefer-array-some prefer-at prefer-bigint-literals
        prefer-blob-reading-methods prefer-block-statement-over-iife prefer-boolean-return prefer-class-fields
        prefer-classlist-toggle prefer-code-point prefer-continue prefer-dataset prefer-date-now
        prefer-default-parameters prefer-dom-node-append prefer-dom-node-dataset prefer-dom-node-html-methods
        prefer-dom-node-remove prefer-dom-node-text-content prefer-early-return prefer-error-is-error
        prefer-escaped-irregular-whitespace prefer-event-key prefer-event-target prefer-explicit-viewport-units
        prefer-exponentiation-operator prefer-export-from prefer-flat-map prefer-flat-math-min-max
        prefer-get-or-insert-computed prefer-global-number-constants prefer-global-this prefer-hoisting-branch-code
        prefer-https prefer-identifier-import-export-specifiers prefer-import-meta-properties prefer-includes
        prefer-includes-over-repeated-comparisons prefer-iterator-concat prefer-iterator-to-array
        prefer-iterator-to-array-at-end prefer-json-import prefer-json-parse-buffer prefer-keyboard-event-key
        prefer-literal-ascii prefer-location-assign prefer-logical-operator-over-ternary prefer-math-abs
        prefer-math-constants prefer-math-min-max prefer-math-trunc prefer-media-feature-range-syntax
        prefer-modern-dom-apis prefer-modern-math-apis prefer-module prefer-named-character-references
        prefer-native-coercion-functions prefer-negative-index prefer-node-append prefer-node-protocol
        prefer-node-remove prefer-number-coercion prefer-number-is-safe-integer prefer-number-properties
        prefer-object-define-properties prefer-object-destructuring-defaults prefer-object-from-entries
        prefer-object-has-own prefer-object-iterable-methods prefer-optional-catch-binding
        prefer-promise-static-methods prefer-promise-try prefer-promise-with-resolvers prefer-prototype-methods
        prefer-query-selector prefer-queue-microtask prefer-reflect-apply prefer-regexp-test prefer-replace-all
        prefer-response-static-json prefer-scoped-selector prefer-set-has prefer-set-size prefer-short-arrow-method
        prefer-short-escape-sequences prefer-simple-condition-first prefer-single-call
        prefer-single-object-destructuring prefer-single-replace prefer-split-limit prefer-spread
        prefer-starts-ends-with prefer-string-match-all prefer-string-pad-start-end prefer-string-raw
        prefer-string-repeat prefer-string-replace-all prefer-string-slice prefer-string-starts-ends-with
        prefer-string-trim-start-end prefer-structured-clone prefer-switch prefer-ternary prefer-text-content
        prefer-top-level-await prefer-trim-start-end prefer-type-error prefer-type-literal-last
        prefer-unicode-code-point-escapes prefer-url-can-parse prevent-abbreviations regex-shorthand
        relative-url-style require-array-join-separator require-css-escape require-frontmatter-fields
        require-module-attributes require-module-specifiers require-number-to-fixed-digits-argument
        require-passive-events require-post-message-target-origin require-proxy-trap-boolean-return
        require-spread-parentheses require-text-decoder-streaming single-line-block-comment-style string-content
        switch-case-braces switch-case-break-position template-indent text-encoding-identifier-case throw-new-error
        try-complexity`,
    },
    { reads: "own-file", settingsFiles: ["package.json"], names: "expiring-todo-comments" },
    {
      reads: "own-file",
      settingsFiles: ["package.json#engines", ...BROWSERSLIST],
      names: "no-unnecessary-polyfills",
    },
    { reads: "anything", names: "no-missing-local-resource" },
    {
      reads: "types",
      versions: ">=66",
      names: `better-dom-traversing consistent-boolean-name consistent-existence-index-check custom-error-definition
        dom-node-dataset no-array-callback-reference no-array-fill-with-reference-type no-array-front-mutation
        no-array-method-this-argument no-array-reduce no-array-reverse no-array-sort no-array-sort-for-min-max
        no-array-splice no-async-iterator-callback no-async-promise-finally no-await-expression-member
        no-blob-to-file no-boolean-sort-comparator no-chained-comparison no-collection-bracket-access
        no-computed-property-existence-check no-confusing-array-splice no-confusing-array-with no-duplicate-loops
        no-for-each no-for-loop no-immediate-mutation no-invalid-boolean-attribute-value
        no-invalid-character-comparison no-invalid-dom-token no-invalid-fetch-options no-invalid-intl-options
        no-invalid-style-set-property no-invalid-temporal-arithmetic no-invalid-url-protocol-comparison
        no-invalid-well-known-symbol-methods no-late-current-target-access no-late-event-control
        no-loop-iterable-mutation no-magic-array-flat-depth no-mismatched-map-key no-named-default
        no-negated-array-predicate no-new-buffer no-non-function-verb-prefix no-null
        no-object-methods-with-collections no-return-array-push no-subtraction-comparison no-transition-all
        no-uncalled-method no-unnecessary-array-flat-depth no-unnecessary-array-flat-map
        no-unnecessary-array-splice-count no-unnecessary-boolean-comparison no-unnecessary-default-arguments
        no-unnecessary-fetch-options no-unnecessary-nested-ternary no-unnecessary-parameters no-unnecessary-slice-end
        no-unnecessary-splice no-unnecessary-string-trim no-unreadable-array-destructuring
        no-unreadable-for-of-expression no-unsafe-buffer-conversion no-unsafe-json-serialization
        no-unsafe-promise-all-settled-values no-unsafe-property-key no-unsafe-string-replacement
        no-unused-builtin-method-return no-unused-iterator-helper no-url-in-search-params no-useless-boolean-cast
        no-useless-coercion no-useless-collection-argument no-useless-compound-assignment no-useless-continue
        no-useless-delete-check no-useless-length-check no-useless-logical-operand no-useless-override
        no-useless-set-construction no-useless-spread no-useless-template-literals no-useless-undefined
        prefer-abort-signal-any prefer-abort-signal-timeout prefer-aggregate-error prefer-array-find
        prefer-array-flat prefer-array-flat-map prefer-array-from-async prefer-array-from-map prefer-array-from-range
        prefer-array-index-of prefer-array-iterable-methods prefer-array-last-methods prefer-array-slice
        prefer-array-some prefer-at prefer-await prefer-class-fields prefer-combined-guards prefer-default-parameters
        prefer-direct-iteration prefer-dispose prefer-dom-node-replace-children prefer-dom-node-text-content
        prefer-else-if prefer-export-from prefer-group-by prefer-has-check prefer-includes
        prefer-includes-over-repeated-comparisons prefer-iterable-in-constructor prefer-iterator-concat
        prefer-iterator-helpers prefer-iterator-zip prefer-keyboard-event-key prefer-logical-operator-over-ternary
        prefer-map-from-entries prefer-map-get prefer-math-abs prefer-math-min-max prefer-math-trunc
        prefer-minimal-ternary prefer-modern-dom-apis prefer-module prefer-native-coercion-functions
        prefer-number-properties prefer-object-from-entries prefer-observer-apis prefer-options-parameter
        prefer-path2d prefer-private-class-fields prefer-regexp-escape prefer-regexp-exec prefer-regexp-test
        prefer-set-methods prefer-set-size prefer-simple-sort-comparator prefer-simplified-conditions
        prefer-single-array-predicate prefer-single-call prefer-smaller-scope prefer-spread prefer-string-coercion
        prefer-string-pad-start-end prefer-string-raw prefer-string-repeat prefer-string-replace-all
        prefer-string-slice prefer-string-starts-ends-with prefer-string-trim-start-end prefer-temporal
        prefer-temporal-conversion prefer-ternary prefer-then-catch prefer-toggle-attribute prefer-top-level-await
        prefer-uint8array-base64 prefer-uint8array-hex prefer-unary-minus prefer-url-href
        prefer-url-search-parameters prefer-while-loop-condition require-array-join-separator
        require-array-sort-compare require-number-to-fixed-digits-argument require-post-message-target-origin
        throw-new-error`,
    },
  ],
  unsafeFixes: [
    {
      names: "no-array-for-each no-for-each",
      harm: "it takes the value for an array, but a loop over a Map gives other values than its forEach",
      evidence: "the rule's documentation; shown by a test",
      unless: "loops-over-array",
    },
    {
      names: "no-for-loop no-useless-spread prefer-array-flat prefer-set-has",
      harm: "it takes the value for an array, which one file cannot show",
      evidence: "sindresorhus/eslint-plugin-unicorn#1996; oxlint classes the last three as dangerous",
    },
    {
      names: "prefer-dom-node-append prefer-dom-node-remove prefer-query-selector",
      harm: "it takes the value for a node of a browser's DOM, and can turn a live list into a fixed one",
      evidence: "Biome classes prefer-query-selector as unsafe",
    },
    {
      names: "no-useless-undefined",
      harm: "it changes how many arguments a call passes",
      evidence: "sindresorhus/eslint-plugin-unicorn#760",
    },
    {
      names: "prefer-at prefer-spread",
      harm: "it takes the value for an array, and can change its type",
      evidence: "coreui/coreui-react#463",
    },
  ],
};
