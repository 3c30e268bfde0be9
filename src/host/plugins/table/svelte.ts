import type { PluginEntry } from "../entry";

/** Every rule asks which release of SvelteKit the package uses, and where its routes are. */
const KIT_SETTINGS = ["package.json", "svelte.config.*"];
/** Before it compiles a component, it transforms its scripts and styles, which can include other stylesheets. */
const COMPILER_SETTINGS = [...KIT_SETTINGS, "*babel*", "*postcss*", "*.css", "*.less", "*.sass", "*.scss", "*.styl"];

export const svelte: PluginEntry = {
  package: "eslint-plugin-svelte",
  versions: ">=2 <4",
  rules: [
    {
      reads: "own-file",
      settingsFiles: KIT_SETTINGS,
      names: `block-lang button-has-type comment-directive consistent-selector-style derived-has-same-inputs-outputs
        experimental-require-slot-types experimental-require-strict-events first-attribute-linebreak
        html-closing-bracket-new-line html-closing-bracket-spacing html-quotes html-self-closing indent
        infinite-reactive-loop max-attributes-per-line max-lines-per-block mustache-spacing no-add-event-listener
        no-at-const-tags no-at-debug-tags no-at-html-tags no-bind-value-on-checkable-inputs no-dom-manipulating
        no-dupe-else-if-blocks no-dupe-on-directives no-dupe-style-properties no-dupe-use-directives
        no-dynamic-slot-name no-export-load-in-svelte-module-in-kit-pages no-extra-reactive-curlies
        no-goto-without-base no-ignored-unsubscribe no-immutable-reactive-statements no-inline-styles
        no-inner-declarations no-inspect no-navigation-without-base no-nested-style-tag no-not-function-handler
        no-object-in-text-mustaches no-raw-special-elements no-reactive-functions no-reactive-literals
        no-reactive-reassign no-restricted-html-elements no-shorthand-style-property-overrides
        no-spaces-around-equal-signs-in-attribute no-store-async no-svelte-internal no-target-blank
        no-top-level-browser-globals no-trailing-spaces no-unknown-style-directive-property no-unnecessary-state-wrap
        no-unused-class-name no-useless-children-snippet no-useless-mustaches prefer-attribute-interpolation
        prefer-class-directive prefer-const prefer-derived-over-derived-by prefer-destructured-store-props
        prefer-style-directive prefer-svelte-reactivity prefer-writable-derived require-each-key
        require-event-dispatcher-types require-optimized-style-attribute require-store-callbacks-use-set-param
        require-stores-init shorthand-attribute shorthand-directive sort-attributes spaced-html-comment system
        valid-each-key valid-prop-names-in-kit-pages valid-style-parse`,
    },
    {
      reads: "types",
      settingsFiles: KIT_SETTINGS,
      names: `@typescript-eslint/no-unnecessary-condition no-navigation-without-resolve no-unused-props
        require-event-prefix require-store-reactive-access`,
    },
    { reads: "types", settingsFiles: COMPILER_SETTINGS, names: "no-unused-svelte-ignore valid-compile" },
    { reads: "anything", names: "no-conflicting-module-names" },
  ],
  leaveTraces: "comment-directive system",
};
