import type { PluginEntry } from "../entry";

export const eslintReact: PluginEntry = {
  package: "@eslint-react/eslint-plugin",
  versions: ">=2 <6",
  rules: [
    {
      reads: "own-file",
      names: `component-hook-factories dom-no-dangerously-set-innerhtml
        dom-no-dangerously-set-innerhtml-with-children dom-no-find-dom-node dom-no-flush-sync dom-no-hydrate
        dom-no-missing-button-type dom-no-missing-iframe-sandbox dom-no-render dom-no-render-return-value
        dom-no-script-url dom-no-string-style-prop dom-no-unknown-property dom-no-unsafe-iframe-sandbox
        dom-no-unsafe-target-blank dom-no-use-form-state dom-no-void-elements-with-children
        dom-prefer-namespace-import error-boundaries exhaustive-deps globals immutability jsx-dollar
        jsx-no-children-prop jsx-no-children-prop-with-children jsx-no-comment-textnodes jsx-no-duplicate-props
        jsx-no-iife jsx-no-leaked-dollar jsx-no-leaked-semicolon jsx-no-namespace jsx-no-undef jsx-shorthand-boolean
        jsx-uses-vars naming-convention-context-name naming-convention-id-name naming-convention-ref-name
        no-access-state-in-setstate no-array-index-key no-children-count no-children-for-each no-children-map
        no-children-only no-children-prop no-children-to-array no-class-component no-clone-element
        no-component-will-mount no-component-will-receive-props no-component-will-update no-context-provider
        no-create-ref no-default-props no-direct-mutation-state no-duplicate-key no-forbidden-props no-forward-ref
        no-missing-component-display-name no-missing-context-display-name no-missing-key
        no-misused-capture-owner-stack no-nested-component-definitions no-nested-lazy-component-declarations
        no-prop-types no-redundant-should-component-update no-set-state-in-component-did-mount
        no-set-state-in-component-did-update no-set-state-in-component-will-update no-string-refs
        no-unnecessary-use-callback no-unnecessary-use-memo no-unnecessary-use-prefix no-unnecessary-use-ref
        no-unsafe-component-will-mount no-unsafe-component-will-receive-props no-unsafe-component-will-update
        no-unstable-context-value no-unstable-default-props no-unused-class-component-members no-unused-state
        no-use-context no-useless-forward-ref prefer-destructuring-assignment prefer-namespace-import
        prefer-use-state-lazy-initialization purity refs rsc-function-definition rules-of-hooks set-state-in-effect
        set-state-in-render static-components unstable-exhaustive-deps unsupported-syntax use-memo use-state
        web-api-no-leaked-event-listener web-api-no-leaked-fetch web-api-no-leaked-intersection-observer
        web-api-no-leaked-interval web-api-no-leaked-resize-observer web-api-no-leaked-timeout
        x-component-hook-factories x-error-boundaries x-exhaustive-deps x-globals x-immutability
        x-no-access-state-in-setstate x-no-array-index-key x-no-children-count x-no-children-for-each
        x-no-children-map x-no-children-only x-no-children-to-array x-no-class-component x-no-clone-element
        x-no-component-will-mount x-no-component-will-receive-props x-no-component-will-update x-no-context-provider
        x-no-create-ref x-no-direct-mutation-state x-no-duplicate-key x-no-forward-ref
        x-no-missing-component-display-name x-no-missing-context-display-name x-no-missing-key
        x-no-misused-capture-owner-stack x-no-nested-component-definitions x-no-nested-lazy-component-declarations
        x-no-redundant-should-component-update x-no-set-state-in-component-did-mount
        x-no-set-state-in-component-did-update x-no-set-state-in-component-will-update x-no-unnecessary-use-callback
        x-no-unnecessary-use-memo x-no-unnecessary-use-prefix x-no-unsafe-component-will-mount
        x-no-unsafe-component-will-receive-props x-no-unsafe-component-will-update x-no-unstable-context-value
        x-no-unstable-default-props x-no-unused-class-component-members x-no-unused-state x-no-use-context
        x-prefer-destructuring-assignment x-prefer-namespace-import x-purity x-refs x-rules-of-hooks
        x-set-state-in-effect x-set-state-in-render x-static-components x-unsupported-syntax x-use-memo x-use-state`,
    },
    {
      reads: "types",
      names: `jsx-key-before-spread jsx-no-key-after-spread jsx-no-useless-fragment jsx-shorthand-fragment
        jsx-uses-react no-implicit-children no-implicit-key no-implicit-ref no-leaked-conditional-rendering
        no-unnecessary-key no-unused-props no-useless-fragment prefer-read-only-props x-no-implicit-children
        x-no-implicit-key x-no-implicit-ref x-no-leaked-conditional-rendering x-no-unused-props`,
    },
  ],
  leaveTraces: "jsx-uses-react jsx-uses-vars",
};

export const reactDom: PluginEntry = {
  package: "eslint-plugin-react-dom",
  versions: "2",
  rules: [
    {
      reads: "own-file",
      names: `no-dangerously-set-innerhtml no-dangerously-set-innerhtml-with-children no-find-dom-node no-flush-sync
        no-hydrate no-missing-button-type no-missing-iframe-sandbox no-namespace no-render no-render-return-value
        no-script-url no-string-style-prop no-unknown-property no-unsafe-iframe-sandbox no-unsafe-target-blank
        no-use-form-state no-void-elements-with-children prefer-namespace-import`,
    },
  ],
};

export const reactHooksExtra: PluginEntry = {
  package: "eslint-plugin-react-hooks-extra",
  versions: "2",
  rules: [{ reads: "own-file", names: "no-direct-set-state-in-use-effect" }],
};

export const reactNamingConvention: PluginEntry = {
  package: "eslint-plugin-react-naming-convention",
  versions: "2",
  rules: [
    { reads: "own-file", names: "component-name context-name filename filename-extension id-name ref-name use-state" },
  ],
};

export const reactRsc: PluginEntry = {
  package: "eslint-plugin-react-rsc",
  versions: "2",
  rules: [{ reads: "own-file", names: "function-definition" }],
};

export const reactWebApi: PluginEntry = {
  package: "eslint-plugin-react-web-api",
  versions: "2",
  rules: [
    {
      reads: "own-file",
      names: "no-leaked-event-listener no-leaked-interval no-leaked-resize-observer no-leaked-timeout",
    },
  ],
};
