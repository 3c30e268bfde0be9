import type { PluginEntry } from "../entry";

const CHANGES_TESTS = {
  harm: "it changes which tests run",
  evidence: "levibuzolic/eslint-plugin-no-only-tests#25; avajs/eslint-plugin-ava#21",
};

export const jest: PluginEntry = {
  package: "eslint-plugin-jest",
  versions: ">=27 <30",
  rules: [
    {
      reads: "own-file",
      names: `consistent-test-it expect-expect max-expects max-nested-describe no-alias-methods
        no-commented-out-tests no-conditional-expect no-conditional-in-test no-confusing-set-timeout
        no-deprecated-functions no-disabled-tests no-done-callback no-duplicate-hooks no-export no-focused-tests
        no-hooks no-identical-title no-if no-interpolation-in-snapshots no-jasmine-globals no-large-snapshots
        no-mocks-import no-restricted-jest-methods no-restricted-matchers no-standalone-expect no-test-prefixes
        no-test-return-statement no-unneeded-async-expect-function no-untyped-mock-factory
        padding-around-after-all-blocks padding-around-after-each-blocks padding-around-all
        padding-around-before-all-blocks padding-around-before-each-blocks padding-around-describe-blocks
        padding-around-expect-groups padding-around-test-blocks prefer-called-with prefer-comparison-matcher
        prefer-each prefer-ending-with-an-expect prefer-equality-matcher prefer-expect-assertions
        prefer-expect-resolves prefer-hooks-in-order prefer-hooks-on-top prefer-importing-jest-globals
        prefer-jest-mocked prefer-lowercase-title prefer-mock-promise-shorthand prefer-mock-return-shorthand
        prefer-snapshot-hint prefer-spy-on prefer-strict-equal prefer-to-be prefer-to-contain
        prefer-to-have-been-called prefer-to-have-been-called-times prefer-to-have-length prefer-todo require-hook
        require-to-throw-message require-top-level-describe valid-describe-callback valid-expect
        valid-expect-in-promise valid-title`,
    },
    { reads: "types", names: "no-error-equal no-unnecessary-assertion unbound-method valid-expect-with-promise" },
    { reads: "anything", names: "valid-mock-module-path" },
  ],
};

export const jestDom: PluginEntry = {
  package: "eslint-plugin-jest-dom",
  versions: "5",
  rules: [
    {
      reads: "own-file",
      names: `prefer-checked prefer-empty prefer-enabled-disabled prefer-focus prefer-in-document prefer-pressed
        prefer-required prefer-to-be-invalid prefer-to-have-attribute prefer-to-have-class prefer-to-have-style
        prefer-to-have-text-content prefer-to-have-value`,
    },
  ],
};

export const vitest: PluginEntry = {
  package: "@vitest/eslint-plugin",
  versions: "1",
  rules: [
    {
      reads: "own-file",
      names: `consistent-each-for consistent-test-filename consistent-test-it consistent-vitest-vi expect-expect
        hoisted-apis-on-top max-expects max-nested-describe no-alias-methods no-commented-out-tests
        no-conditional-expect no-conditional-in-test no-conditional-tests no-disabled-tests no-done-callback
        no-duplicate-hooks no-focused-tests no-hooks no-identical-title no-import-node-test
        no-importing-vitest-globals no-interpolation-in-snapshots no-large-snapshots no-mocks-import
        no-restricted-matchers no-restricted-vi-methods no-standalone-expect no-test-prefixes
        no-test-return-statement no-unneeded-async-expect-function padding-around-after-all-blocks
        padding-around-after-each-blocks padding-around-all padding-around-before-all-blocks
        padding-around-before-each-blocks padding-around-describe-blocks padding-around-expect-groups
        padding-around-test-blocks prefer-called-exactly-once-with prefer-called-once prefer-called-times
        prefer-called-with prefer-comparison-matcher prefer-each prefer-equality-matcher prefer-expect-assertions
        prefer-expect-resolves prefer-expect-type-of prefer-hooks-in-order prefer-hooks-on-top prefer-import-in-mock
        prefer-importing-vitest-globals prefer-lowercase-title prefer-mock-promise-shorthand
        prefer-mock-return-shorthand prefer-snapshot-hint prefer-spy-on prefer-strict-boolean-matchers
        prefer-strict-equal prefer-to-be prefer-to-be-falsy prefer-to-be-object prefer-to-be-truthy prefer-to-contain
        prefer-to-have-been-called-times prefer-to-have-length prefer-todo prefer-vi-mocked
        require-awaited-expect-poll require-hook require-local-test-context-for-concurrent-snapshots
        require-mock-type-parameters require-test-timeout require-to-throw-message require-top-level-describe
        valid-describe-callback valid-expect valid-expect-in-promise warn-todo`,
    },
    { reads: "types", names: "prefer-describe-function-title unbound-method valid-title" },
  ],
  unsafeFixes: [
    {
      names: "no-focused-tests",
      ...CHANGES_TESTS,
    },
  ],
};

export const oldVitest: PluginEntry = {
  package: "eslint-plugin-vitest",
  versions: "0.5",
  rules: [
    {
      reads: "own-file",
      names: `consistent-test-filename consistent-test-it expect-expect max-expects max-nested-describe
        no-alias-methods no-commented-out-tests no-conditional-expect no-conditional-in-test no-conditional-tests
        no-disabled-tests no-done-callback no-duplicate-hooks no-focused-tests no-hooks no-identical-title
        no-import-node-test no-interpolation-in-snapshots no-large-snapshots no-mocks-import no-restricted-matchers
        no-restricted-vi-methods no-standalone-expect no-test-prefixes no-test-return-statement prefer-called-with
        prefer-comparison-matcher prefer-each prefer-equality-matcher prefer-expect-assertions prefer-expect-resolves
        prefer-hooks-in-order prefer-hooks-on-top prefer-lowercase-title prefer-mock-promise-shorthand
        prefer-snapshot-hint prefer-spy-on prefer-strict-equal prefer-to-be prefer-to-be-falsy prefer-to-be-object
        prefer-to-be-truthy prefer-to-contain prefer-to-have-length prefer-todo require-hook
        require-local-test-context-for-concurrent-snapshots require-to-throw-message require-top-level-describe
        valid-describe-callback valid-expect`,
    },
    { reads: "types", names: "valid-title" },
  ],
  unsafeFixes: [
    {
      names: "no-focused-tests",
      ...CHANGES_TESTS,
    },
  ],
};

export const testingLibrary: PluginEntry = {
  package: "eslint-plugin-testing-library",
  versions: ">=5 <8",
  rules: [
    {
      reads: "own-file",
      names: `await-async-events await-async-queries await-async-query await-async-utils await-fire-event
        consistent-data-testid no-await-sync-events no-await-sync-queries no-await-sync-query no-container
        no-debugging-utils no-dom-import no-global-regexp-flag-in-query no-manual-cleanup no-node-access
        no-promise-in-fire-event no-render-in-lifecycle no-render-in-setup no-test-id-queries
        no-unnecessary-act no-wait-for-empty-callback no-wait-for-multiple-assertions no-wait-for-side-effects
        no-wait-for-snapshot prefer-explicit-assert prefer-find-by prefer-implicit-assert
        prefer-presence-queries prefer-query-by-disappearance prefer-query-matchers prefer-screen-queries
        prefer-user-event prefer-user-event-setup prefer-wait-for render-result-naming-convention`,
    },
  ],
};

export const playwright: PluginEntry = {
  package: "eslint-plugin-playwright",
  versions: ">=1 <3",
  rules: [
    {
      reads: "own-file",
      names: `consistent-spacing-between-blocks expect-expect max-expects max-nested-describe
        missing-playwright-await no-action-timeout no-commented-out-tests no-conditional-expect
        no-conditional-in-test no-duplicate-hooks no-duplicate-slow no-element-handle no-eval no-export
        no-focused-test no-force-option no-get-by-title no-hooks no-identical-title no-magic-timeouts no-nested-step
        no-networkidle no-nth-methods no-page-pause no-raw-locators no-restricted-locators no-restricted-matchers
        no-restricted-roles no-skipped-test no-slowed-test no-standalone-expect no-template-literal-title
        no-test-return-statement no-unnecessary-assertions no-unsafe-references no-unused-locators no-useless-await
        no-useless-not no-wait-for-navigation no-wait-for-selector no-wait-for-timeout prefer-comparison-matcher
        prefer-ending-with-an-expect prefer-equality-matcher prefer-hooks-in-order prefer-hooks-on-top prefer-locator
        prefer-lowercase-title prefer-native-locators prefer-strict-equal prefer-to-be prefer-to-contain
        prefer-to-have-count prefer-to-have-length prefer-web-first-assertions require-annotation-reason require-hook
        require-soft-assertions require-tags require-to-pass-timeout require-to-throw-message
        require-top-level-describe valid-describe-callback valid-expect valid-expect-in-promise valid-test-tags
        valid-title`,
    },
  ],
};

export const cypress: PluginEntry = {
  package: "eslint-plugin-cypress",
  versions: ">=2 <8",
  rules: [
    {
      reads: "own-file",
      names: `no-assigning-return-values no-async-before no-async-tests no-force no-unnecessary-assertions
        no-unnecessary-waiting no-xpath require-data-selectors`,
    },
    {
      reads: "types",
      names: "assertion-before-screenshot no-and no-chained-get no-debug no-pause unsafe-to-chain-command",
    },
  ],
};

export const storybook: PluginEntry = {
  package: "eslint-plugin-storybook",
  versions: ">=0.6 <12",
  rules: [
    {
      reads: "own-file",
      names: `await-interactions context-in-play-function csf-component default-exports hierarchy-separator
        meta-inline-properties meta-satisfies-type no-redundant-story-name no-renderer-packages no-stories-of
        no-title-property-in-meta prefer-pascal-case static-csf-properties story-exports use-storybook-expect
        use-storybook-testing-library`,
    },
    { reads: "own-file", settingsFiles: ["package.json"], names: "no-uninstalled-addons" },
  ],
};

export const noOnlyTests: PluginEntry = {
  package: "eslint-plugin-no-only-tests",
  versions: "3",
  rules: [{ reads: "own-file", names: "no-only-tests" }],
  unsafeFixes: [
    {
      names: "no-only-tests",
      ...CHANGES_TESTS,
    },
  ],
};

export const ava: PluginEntry = {
  package: "eslint-plugin-ava",
  unsafeFixes: [
    {
      names: "no-only-test no-skip-test",
      ...CHANGES_TESTS,
    },
  ],
};

export const mocha: PluginEntry = {
  package: "eslint-plugin-mocha",
  versions: "11",
  rules: [
    {
      reads: "own-file",
      names: `consistent-interface consistent-spacing-between-blocks handle-done-callback max-top-level-suites
        no-async-suite no-empty-title no-exclusive-tests no-exports no-global-tests no-hooks
        no-hooks-for-single-case no-identical-title no-mocha-arrows no-nested-tests no-pending-tests
        no-return-and-callback no-return-from-async no-setup-in-describe no-sibling-hooks no-synchronous-tests
        no-top-level-hooks prefer-arrow-callback valid-suite-title valid-test-title`,
    },
  ],
};
