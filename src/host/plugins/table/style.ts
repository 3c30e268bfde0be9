import type { PluginEntry } from "../entry";

export const stylistic: PluginEntry = {
  package: "@stylistic/eslint-plugin",
  versions: ">=2 <7",
  rules: [
    {
      reads: "own-file",
      names: `array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing
        block-spacing brace-style comma-dangle comma-spacing comma-style computed-property-spacing curly-newline
        dot-location eol-last exp-jsx-props-style exp-list-style func-call-spacing function-call-argument-newline
        function-call-spacing function-paren-newline generator-star-spacing implicit-arrow-linebreak indent
        indent-binary-ops jsx-child-element-spacing jsx-closing-bracket-location jsx-closing-tag-location
        jsx-curly-brace-presence jsx-curly-newline jsx-curly-spacing jsx-equals-spacing jsx-first-prop-new-line
        jsx-function-call-newline jsx-indent jsx-indent-props jsx-max-props-per-line jsx-newline
        jsx-one-expression-per-line jsx-pascal-case jsx-props-no-multi-spaces jsx-quotes jsx-self-closing-comp
        jsx-shorthand-boolean jsx-shorthand-fragment jsx-sort-props jsx-tag-spacing jsx-wrap-multilines key-spacing
        keyword-spacing line-comment-position linebreak-style lines-around-comment lines-between-class-members
        list-style max-len max-statements-per-line member-delimiter-style multiline-comment-style multiline-ternary
        new-parens newline-per-chained-call no-confusing-arrow no-extra-parens no-extra-semi no-floating-decimal
        no-mixed-operators no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-tabs
        no-trailing-spaces no-whitespace-before-property nonblock-statement-body-position object-curly-newline
        object-curly-spacing object-property-newline one-var-declaration-per-line operator-linebreak padded-blocks
        padding-line-between-statements quote-props quotes rest-spread-spacing semi semi-spacing semi-style
        space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops
        spaced-comment switch-colon-spacing template-curly-spacing template-tag-spacing type-annotation-spacing
        type-generic-spacing type-named-tuple-spacing wrap-iife wrap-regex yield-star-spacing`,
    },
  ],
};

export const perfectionist: PluginEntry = {
  package: "eslint-plugin-perfectionist",
  versions: ">=2 <6",
  rules: [
    {
      reads: "own-file",
      names: `sort-array-includes sort-arrays sort-astro-attributes sort-classes sort-constructor-parameters
        sort-decorators sort-enums sort-export-attributes sort-exports sort-heritage-clauses sort-import-attributes
        sort-interfaces sort-intersection-types sort-jsx-props sort-maps sort-named-exports sort-named-imports
        sort-object-types sort-objects sort-sets sort-svelte-attributes sort-switch-case sort-union-types
        sort-variable-declarations sort-vue-attributes`,
    },
    { reads: "own-file", settingsFiles: ["tsconfig*.json"], names: "sort-imports sort-modules" },
  ],
};

export const prettier: PluginEntry = {
  package: "eslint-plugin-prettier",
  versions: ">=4 <6",
  rules: [
    // The last two are for Prettier's plugins that sort classes and imports.
    {
      reads: "own-file",
      settingsFiles: [
        ".prettierrc*",
        "prettier.config.*",
        ".prettierignore",
        ".editorconfig",
        "package.json#prettier",
        "package.yaml",
        "tailwind.config.*",
        "tsconfig*.json",
      ],
      names: "prettier",
    },
  ],
};

export const checkFile: PluginEntry = {
  package: "eslint-plugin-check-file",
  versions: ">=2 <4",
  rules: [
    {
      reads: "own-file",
      names: "filename-blocklist filename-naming-convention folder-match-with-fex folder-naming-convention no-index",
    },
  ],
};

export const cspell: PluginEntry = {
  package: "@cspell/eslint-plugin",
  versions: ">=9 <11",
  rules: [{ reads: "own-file", settingsFiles: ["*cspell*", "*cSpell*", "package.json#cspell"], names: "spellchecker" }],
};

export const antfu: PluginEntry = {
  package: "eslint-plugin-antfu",
  versions: "3",
  rules: [
    {
      reads: "own-file",
      names: `consistent-chaining consistent-list-newline curly if-newline import-dedupe indent-unindent
        no-import-dist no-import-node-modules-by-path no-top-level-await no-ts-export-equal reasonable-newline
        top-level-function`,
    },
  ],
};

export const comments: PluginEntry = {
  package: "@eslint-community/eslint-plugin-eslint-comments",
  versions: "4",
  rules: [
    {
      reads: "own-file",
      names: `disable-enable-pair no-aggregating-enable no-duplicate-disable no-restricted-disable
        no-unlimited-disable no-unused-disable no-unused-enable no-use require-description`,
    },
  ],
};

export const oldComments: PluginEntry = { ...comments, package: "eslint-plugin-eslint-comments", versions: "3" };
