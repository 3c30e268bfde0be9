import type { PluginEntry } from "../entry";

const MANIFESTS = ["package.json", "deno.json*", "pnpm-workspace.yaml"];

export const sonarjs: PluginEntry = {
  package: "eslint-plugin-sonarjs",
  versions: ">=3 <5",
  rules: [
    {
      reads: "own-file",
      names: `arguments-usage array-constructor arrow-function-convention
        avoid-mutating-nested-properties-of-shallow-clones aws-apigateway-public-api aws-ec2-rds-dms-public
        aws-ec2-unencrypted-ebs-volume aws-efs-unencrypted aws-iam-all-privileges aws-iam-all-resources-accessible
        aws-iam-privilege-escalation aws-iam-public-access aws-opensearchservice-domain aws-rds-unencrypted-databases
        aws-restricted-ip-admin-access aws-s3-bucket-granted-access aws-s3-bucket-insecure-http
        aws-s3-bucket-public-access aws-s3-bucket-server-encryption aws-s3-bucket-versioning
        aws-sagemaker-unencrypted-notebook aws-sns-unencrypted-topics aws-sqs-unencrypted-queue block-scoped-var
        bool-param-default call-argument-line certificate-transparency chai-determinate-assertion class-name
        code-eval cognitive-complexity comma-or-logical-or-case comment-regex conditional-indentation
        confidential-information-logging content-length content-security-policy cookie-no-httponly cookies cors csrf
        cyclomatic-complexity declarations-in-global-scope destructuring-assignment-syntax disabled-timeout
        dns-prefetching dynamically-constructed-templates elseif-without-else encryption encryption-secure-mode
        enforce-trailing-comma expression-complexity file-header file-name-differ-from-class file-permissions
        file-uploads fixme-tag for-in for-loop-increment-sign frame-ancestors function-inside-loop function-name
        future-reserved-words generator-without-yield hardcoded-secret-signatures hashing hidden-files
        hooks-before-test-cases inconsistent-function-call insecure-cookie insecure-jwt-token
        inverted-assertion-arguments label-position link-with-target-blank links-identical-texts-different-targets
        max-lines max-lines-per-function max-switch-cases max-union-size memoize-cache-key misplaced-loop-counter
        nested-control-flow no-all-duplicated-branches no-angular-bypass-sanitization no-built-in-override
        no-case-label-in-switch no-clear-text-protocols no-code-after-done no-collapsible-if no-commented-code
        no-dead-store no-debounce-throttle-in-render no-debug-commands-in-ui-tests no-delete-var
        no-duplicate-in-composite no-duplicate-string no-duplicated-branches no-element-overwrite no-empty-collection
        no-empty-test-file no-equals-in-for-termination no-exclusive-tests no-extra-arguments no-fallthrough
        no-fixed-wait-in-tests no-function-declaration-in-block no-global-this no-globals-shadowing
        no-gratuitous-expressions no-hardcoded-ip no-hardcoded-passwords no-hardcoded-secrets no-hook-setter-in-body
        no-identical-conditions no-identical-expressions no-identical-functions no-ignored-exceptions
        no-implicit-global no-incomplete-assertions no-internal-api-use no-intrusive-permissions no-invariant-returns
        no-inverted-boolean-check no-ip-forward no-labels no-literal-call no-mime-sniff no-mixed-content
        no-mutate-reactive-state-in-updated-hook no-nested-assignment no-nested-conditional no-nested-functions
        no-nested-incdec no-nested-switch no-nested-template-literals no-os-command-from-path
        no-parameter-reassignment no-primitive-wrappers no-redundant-assignments no-redundant-boolean
        no-redundant-jump no-redundant-parentheses no-reference-error no-referrer-policy no-same-argument-assert
        no-same-line-conditional no-session-cookies-on-static-assets no-sonar-comments no-tab no-table-as-layout
        no-undefined-assignment no-unenclosed-multiline-block no-uniq-key no-unsafe-unzip no-unthrown-error
        no-unused-collection no-unused-function-argument no-unused-vars no-use-of-empty-return-value no-useless-catch
        no-useless-increment no-useless-react-setstate no-variable-usage-before-declaration
        no-vue-bypass-sanitization no-weak-cipher no-weak-keys no-wildcard-import non-existent-operator
        object-alt-content os-command prefer-cypress-should prefer-default-last prefer-native-axios-alternative
        prefer-native-jquery-alternative prefer-object-literal prefer-promise-shorthand prefer-single-boolean-return
        prefer-type-guard prefer-while process-argv production-debug pseudo-random public-static-readonly
        publicly-writable-directories redundant-type-aliases regular-expr review-blockchain-mnemonic
        session-regeneration shorthand-property-grouping sockets standard-input stateful-regex
        strict-transport-security super-invocation table-header table-header-reference test-check-exception
        testing-library-prefer-query-by-disappearance testing-library-query-assertion todo-tag
        too-many-break-or-continue-in-loop unverified-certificate unverified-hostname updated-const-var
        updated-loop-counter use-type-alias variable-name weak-ssl x-powered-by xml-parser-xxe xpath`,
    },
    {
      reads: "types",
      names: `anchor-precedence argument-type arguments-order array-callback-without-return bitwise-operators
        class-prototype concise-regex constructor-for-side-effects deprecation different-types-comparison
        disabled-auto-escaping disabled-resource-integrity dompurify-unsafe-config duplicates-in-character-class
        empty-string-repetition existing-groups function-return-type in-operator-type-error
        index-of-compare-to-positive-number jsx-no-leaked-render new-operator-misuse no-alphabetical-sort
        no-array-delete no-associative-arrays no-async-constructor no-collection-size-mischeck no-control-regex
        no-empty-after-reluctant no-empty-alternatives no-empty-character-class no-empty-group no-for-in-iterable
        no-ignored-return no-in-misuse no-inconsistent-returns no-incorrect-string-concat no-invalid-regexp
        no-misleading-array-reverse no-misleading-character-class no-redundant-optional no-regex-spaces
        no-require-or-define no-return-type-any no-selector-parameter no-small-switch no-try-promise
        no-undefined-argument no-useless-intersection non-number-in-arithmetic-expression null-dereference
        operation-returning-nan post-message prefer-immediate-return prefer-native-lodash-alternative
        prefer-read-only-props prefer-regexp-exec reduce-initial-value regex-complexity
        single-char-in-character-classes single-character-alternation slow-regex sql-queries strings-comparison
        super-linear-regex synchronous-exception-assertions unicode-aware-regex unused-import unused-named-groups
        useless-string-operation values-not-convertible-to-numbers void-use web-sql-database`,
    },
    {
      reads: "types",
      settingsFiles: MANIFESTS,
      names: `assertions-in-test-cases assertions-in-tests async-test-assertions composite-assertions
        explicit-test-skip no-default-utility-imports no-duplicate-parameterized-test-case no-duplicate-test-title
        no-empty-parameterized-test-dataset no-empty-test-title no-floating-point-equality
        no-forced-browser-interaction no-incompatible-assertion-types no-interpolation-in-inline-snapshots
        no-mixed-completion-style no-networkidle-wait no-skipped-tests no-trivial-assertions no-vue-class-component
        no-vue-mixins parameterized-tests prefer-specific-assertions stable-tests synchronous-suite-callback
        vitest-mock-at-module-scope`,
    },
    { reads: "imports", settingsFiles: [...MANIFESTS, "tsconfig*.json"], names: "no-implicit-dependencies" },
  ],
  // It keeps what it made of the first options that it was given.
  keepState: "file-header",
};
