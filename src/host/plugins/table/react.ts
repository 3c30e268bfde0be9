import type { PluginEntry } from "../entry";
import { BROWSERSLIST } from "./settings-files";

export const react: PluginEntry = {
  package: "eslint-plugin-react",
  versions: "7",
  rules: [
    {
      reads: "own-file",
      names: `boolean-prop-naming button-has-type checked-requires-onchange-or-readonly
        default-props-match-prop-types destructuring-assignment display-name forbid-component-props forbid-dom-props
        forbid-elements forbid-foreign-prop-types forbid-prop-types forward-ref-uses-ref
        function-component-definition hook-use-state iframe-missing-sandbox jsx-boolean-value
        jsx-child-element-spacing jsx-closing-bracket-location jsx-closing-tag-location jsx-curly-brace-presence
        jsx-curly-newline jsx-curly-spacing jsx-equals-spacing jsx-filename-extension jsx-first-prop-new-line
        jsx-fragments jsx-handler-names jsx-indent jsx-indent-props jsx-key jsx-max-depth jsx-max-props-per-line
        jsx-newline jsx-no-bind jsx-no-comment-textnodes jsx-no-constructed-context-values jsx-no-duplicate-props
        jsx-no-leaked-render jsx-no-literals jsx-no-script-url jsx-no-target-blank jsx-no-undef
        jsx-no-useless-fragment jsx-one-expression-per-line jsx-pascal-case jsx-props-no-multi-spaces
        jsx-props-no-spread-multi jsx-props-no-spreading jsx-sort-default-props jsx-sort-props
        jsx-space-before-closing jsx-tag-spacing jsx-uses-react jsx-uses-vars jsx-wrap-multilines
        no-access-state-in-setstate no-adjacent-inline-elements no-array-index-key no-arrow-function-lifecycle
        no-children-prop no-danger no-danger-with-children no-deprecated no-did-mount-set-state
        no-did-update-set-state no-direct-mutation-state no-find-dom-node no-invalid-html-attribute no-is-mounted
        no-multi-comp no-namespace no-object-type-as-default-prop no-redundant-should-component-update
        no-render-return-value no-set-state no-string-refs no-this-in-sfc no-typos no-unescaped-entities
        no-unknown-property no-unsafe no-unstable-nested-components no-unused-class-component-methods
        no-unused-prop-types no-unused-state no-will-update-set-state prefer-es6-class prefer-exact-props
        prefer-read-only-props prefer-stateless-function prop-types react-in-jsx-scope require-default-props
        require-optimization require-render-return self-closing-comp sort-comp sort-default-props sort-prop-types
        state-in-constructor static-property-placement style-prop-object void-dom-elements-no-children`,
    },
  ],
  leaveTraces: "jsx-uses-react jsx-uses-vars",
  unsafeFixes: [
    {
      names: "jsx-no-leaked-render",
      harm: "it can turn a false prop into null",
      evidence: "aladdin-add/eslint-plugin#90",
    },
  ],
};

export const reactHooks: PluginEntry = {
  package: "eslint-plugin-react-hooks",
  versions: ">=4 <8",
  rules: [
    { reads: "own-file", names: "exhaustive-deps rules-of-hooks" },
    // They run React's compiler through Babel, which looks for its targets.
    {
      reads: "own-file",
      settingsFiles: BROWSERSLIST,
      names: `automatic-effect-dependencies capitalized-calls component-hook-factories config error-boundaries
        exhaustive-effect-dependencies fbt fire gating globals hooks immutability incompatible-library invariant
        memo-dependencies memoized-effect-dependencies no-deriving-state-in-effects preserve-manual-memoization
        purity refs rule-suppression set-state-in-effect set-state-in-render static-components syntax todo
        unsupported-syntax use-memo void-use-memo`,
    },
  ],
  unsafeFixes: [
    {
      names: "exhaustive-deps",
      harm: "an added dependency can make an effect run without end",
      evidence: "react/react#15204, #16313, #19467",
    },
  ],
};

export const reactRefresh: PluginEntry = {
  package: "eslint-plugin-react-refresh",
  versions: ">=0.4 <0.6",
  rules: [{ reads: "own-file", names: "only-export-components" }],
};

export const jsxA11y: PluginEntry = {
  package: "eslint-plugin-jsx-a11y",
  versions: "6",
  rules: [
    {
      reads: "own-file",
      names: `accessible-emoji alt-text anchor-ambiguous-text anchor-has-content anchor-is-valid
        aria-activedescendant-has-tabindex aria-props aria-proptypes aria-role aria-unsupported-elements
        autocomplete-valid click-events-have-key-events control-has-associated-label heading-has-content
        html-has-lang iframe-has-title img-redundant-alt interactive-supports-focus label-has-associated-control
        label-has-for lang media-has-caption mouse-events-have-key-events no-access-key no-aria-hidden-on-focusable
        no-autofocus no-distracting-elements no-interactive-element-to-noninteractive-role
        no-noninteractive-element-interactions no-noninteractive-element-to-interactive-role
        no-noninteractive-tabindex no-onchange no-redundant-roles no-static-element-interactions prefer-tag-over-role
        role-has-required-aria-props role-supports-aria-props scope tabindex-no-positive`,
    },
  ],
};

export const next: PluginEntry = {
  package: "@next/eslint-plugin-next",
  versions: ">=13 <17",
  rules: [
    {
      reads: "own-file",
      names: `google-font-display google-font-preconnect inline-script-id next-script-for-ga
        no-assign-module-variable no-async-client-component no-before-interactive-script-outside-document no-css-tags
        no-document-import-in-page no-duplicate-head no-head-element no-head-import-in-document no-img-element
        no-location-assign-relative-destination no-page-custom-font no-script-component-in-head
        no-styled-jsx-in-document no-sync-scripts no-title-in-document-head no-typos no-unwanted-polyfillio`,
    },
    { reads: "own-file", settingsFiles: ["pages/", "app/"], names: "no-html-link-for-pages" },
  ],
};

export const query: PluginEntry = {
  package: "@tanstack/eslint-plugin-query",
  versions: "5",
  rules: [
    {
      reads: "own-file",
      names: `exhaustive-deps infinite-query-property-order mutation-property-order no-unstable-deps
        prefer-query-options stable-query-client`,
    },
    { reads: "types", names: "no-rest-destructuring no-void-query-fn" },
  ],
};
