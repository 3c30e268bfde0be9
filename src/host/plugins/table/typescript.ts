import type { PluginEntry } from "../entry";

export const typescriptEslint: PluginEntry = {
  package: "@typescript-eslint/eslint-plugin",
  versions: ">=5 <9",
  rules: [
    {
      reads: "own-file",
      names: `adjacent-overload-signatures array-type ban-ts-comment ban-tslint-comment ban-types block-spacing
        brace-style class-literal-property-style class-methods-use-this comma-dangle comma-spacing
        consistent-generic-constructors consistent-indexed-object-style consistent-type-definitions
        default-param-last explicit-function-return-type explicit-member-accessibility explicit-module-boundary-types
        func-call-spacing indent init-declarations key-spacing keyword-spacing lines-around-comment
        lines-between-class-members max-params member-delimiter-style member-ordering method-signature-style
        no-array-constructor no-confusing-non-null-assertion no-dupe-class-members no-duplicate-enum-values
        no-duplicate-imports no-dynamic-delete no-empty-function no-empty-interface no-empty-object-type
        no-explicit-any no-extra-non-null-assertion no-extra-parens no-extra-semi no-extraneous-class
        no-implicit-any-catch no-import-type-side-effects no-inferrable-types no-invalid-this no-invalid-void-type
        no-loop-func no-loss-of-precision no-magic-numbers no-misused-new no-namespace
        no-non-null-asserted-nullish-coalescing no-non-null-asserted-optional-chain no-non-null-assertion
        no-parameter-properties no-redeclare no-require-imports no-restricted-imports no-restricted-types no-shadow
        no-this-alias no-type-alias no-unnecessary-parameter-property-assignment no-unnecessary-type-constraint
        no-unsafe-declaration-merging no-unsafe-function-type no-unused-expressions no-unused-private-class-members
        no-unused-vars no-use-before-define no-useless-constructor no-useless-empty-export no-var-requires
        no-wrapper-object-types object-curly-spacing padding-line-between-statements parameter-properties
        prefer-as-const prefer-enum-initializers prefer-for-of prefer-function-type prefer-literal-enum-member
        prefer-namespace-keyword prefer-ts-expect-error quotes semi sort-type-constituents
        sort-type-union-intersection-members space-before-blocks space-before-function-paren space-infix-ops
        triple-slash-reference type-annotation-spacing typedef unified-signatures`,
    },
    {
      reads: "types",
      names: `await-thenable consistent-return consistent-type-assertions consistent-type-exports dot-notation
        naming-convention no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
        no-duplicate-type-constituents no-floating-promises no-for-in-array no-generated-empty-object-type
        no-implied-eval no-meaningless-void-operator no-misused-promises no-misused-spread no-mixed-enums
        no-redundant-type-constituents no-throw-literal no-unnecessary-boolean-literal-compare
        no-unnecessary-condition no-unnecessary-qualifier no-unnecessary-template-expression
        no-unnecessary-type-arguments no-unnecessary-type-assertion no-unnecessary-type-conversion
        no-unnecessary-type-parameters no-unsafe-argument no-unsafe-assignment no-unsafe-call
        no-unsafe-class-instance-assignment no-unsafe-enum-assignment no-unsafe-enum-comparison
        no-unsafe-member-access no-unsafe-operand no-unsafe-return no-unsafe-type-assertion no-unsafe-unary-minus
        no-unused-destructure-type-properties no-useless-default-assignment no-useless-template-literals
        non-nullable-type-assertion-style only-throw-error prefer-destructuring prefer-find prefer-includes
        prefer-nullish-coalescing prefer-optional-chain prefer-promise-reject-errors prefer-readonly
        prefer-readonly-parameter-types prefer-reduce-type-parameter prefer-regexp-exec prefer-return-this-type
        prefer-string-starts-ends-with promise-function-async related-getter-setter-pairs require-array-sort-compare
        require-await restrict-plus-operands restrict-template-expressions return-await strict-boolean-expressions
        strict-void-return switch-exhaustiveness-check unbound-method use-unknown-in-catch-callback-variable`,
    },
    // It reads the compiler's options for decorators.
    { reads: "types", names: "consistent-type-imports" },
  ],
  leaveTraces: "naming-convention no-unused-vars",
  reach: {
    versions: "8",
    node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
      no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
      no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
    function: `no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias
      await-thenable no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
      no-duplicate-type-constituents no-floating-promises no-for-in-array no-implied-eval
      no-meaningless-void-operator no-misused-promises no-misused-spread no-redundant-type-constituents
      no-unnecessary-boolean-literal-compare no-unnecessary-condition no-unnecessary-template-expression
      no-unnecessary-type-arguments no-unnecessary-type-assertion no-unnecessary-type-conversion
      no-unnecessary-type-parameters no-unsafe-argument no-unsafe-assignment no-unsafe-call
      no-unsafe-class-instance-assignment no-unsafe-enum-assignment no-unsafe-enum-comparison no-unsafe-member-access
      no-unsafe-return no-unsafe-unary-minus no-useless-default-assignment only-throw-error prefer-nullish-coalescing
      prefer-optional-chain prefer-promise-reject-errors require-await restrict-plus-operands
      restrict-template-expressions return-await strict-boolean-expressions unbound-method
      use-unknown-in-catch-callback-variable`,
  },
  unsafeFixes: [
    {
      names: "consistent-type-imports",
      harm: "it can erase a class that decorator metadata needs",
      evidence: "typescript-eslint/typescript-eslint#2559, #5960; biomejs/biome#10495",
      appliesTo: ({ text }) => /^[ \t]*(?:export )?@[\p{L}_$]/mu.test(text),
    },
    {
      names: "prefer-optional-chain",
      harm: "it can turn a null, false or 0 result into undefined",
      evidence: "typescript-eslint/typescript-eslint#1820, #11700, #12328",
    },
  ],
};
