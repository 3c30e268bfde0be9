import type { PluginEntry } from "../entry";

export const jsdoc: PluginEntry = {
  package: "eslint-plugin-jsdoc",
  versions: ">=46 <66",
  rules: [
    {
      reads: "own-file",
      names: `check-access check-alignment check-indentation check-line-alignment check-param-names
        check-property-names check-syntax check-tag-names check-template-names check-types check-values
        convert-to-jsdoc-comments empty-tags escape-inline-tags implements-on-classes informative-docs
        lines-before-block match-description match-name multiline-blocks no-bad-blocks no-blank-block-descriptions
        no-blank-blocks no-defaults no-missing-syntax no-multi-asterisks no-restricted-syntax no-types
        no-undefined-types normalize-see-links prefer-import-tag reject-any-type reject-function-type
        require-asterisk-prefix require-description require-description-complete-sentence require-example
        require-file-overview require-hyphen-before-param-description require-jsdoc require-next-description
        require-next-type require-param require-param-description require-param-name require-param-type
        require-property require-property-description require-property-name require-property-type require-rejects
        require-returns require-returns-check require-returns-description require-returns-type require-tags
        require-template require-template-description require-throws require-throws-description require-throws-type
        require-yields require-yields-check require-yields-description require-yields-type sort-tags tag-lines
        text-escaping ts-ban-ts-comment ts-method-signature-style ts-no-empty-object-type
        ts-no-unnecessary-template-expression ts-prefer-function-type type-formatting valid-types`,
    },
    { reads: "own-file", settingsFiles: ["package.json"], names: "imports-as-dependencies" },
    { reads: "imports", names: "no-unnecessary-type-assertion" },
    // It lints the examples with an ESLint of its own.
    { reads: "anything", names: "check-examples" },
  ],
  leaveTraces: "no-undefined-types",
  keepState: "check-examples",
};
