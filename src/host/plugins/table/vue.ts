import type { PluginEntry } from "../entry";

export const vue: PluginEntry = {
  package: "eslint-plugin-vue",
  versions: ">=9 <11",
  rules: [
    {
      reads: "own-file",
      names: `attribute-hyphenation attributes-order block-lang block-order block-tag-newline comment-directive
        component-api-style component-name-in-template-casing component-options-name-casing component-tags-order
        enforce-style-attribute first-attribute-linebreak html-button-has-type html-closing-bracket-newline
        html-closing-bracket-spacing html-comment-content-newline html-comment-content-spacing html-comment-indent
        html-end-tags html-indent html-quotes html-self-closing jsx-uses-vars match-component-import-name
        max-attributes-per-line max-len max-lines-per-block max-template-depth multiline-html-element-content-newline
        mustache-interpolation-spacing new-line-between-multi-line-property next-tick-style
        no-arrow-functions-in-watch no-bare-strings-in-template no-child-content no-computed-properties-in-data
        no-content-outside-block no-custom-modifiers-on-v-model no-deprecated-data-object-declaration
        no-deprecated-destroyed-lifecycle no-deprecated-dollar-listeners-api no-deprecated-dollar-scopedslots-api
        no-deprecated-events-api no-deprecated-filter no-deprecated-functional-template no-deprecated-html-element-is
        no-deprecated-html-elements no-deprecated-inline-template no-deprecated-model-definition
        no-deprecated-props-default-this no-deprecated-router-link-tag-prop no-deprecated-scope-attribute
        no-deprecated-slot-attribute no-deprecated-slot-scope-attribute no-deprecated-v-bind-sync no-deprecated-v-is
        no-deprecated-v-on-native-modifier no-deprecated-v-on-number-modifiers no-deprecated-vue-config-keycodes
        no-dupe-v-else-if no-duplicate-attributes no-duplicate-class-names no-empty-component-block
        no-expose-after-await no-import-compiler-macros no-invalid-model-keys no-irregular-whitespace
        no-lifecycle-after-await no-literals-in-template no-lone-template no-multi-spaces
        no-multiple-objects-in-class no-multiple-slot-args no-multiple-template-root no-negated-v-if-condition
        no-parsing-error no-potential-component-option-typo no-ref-object-destructure no-ref-object-reactivity-loss
        no-restricted-block no-restricted-class no-restricted-custom-event no-restricted-html-elements
        no-restricted-static-attribute no-restricted-v-bind no-restricted-v-on no-root-v-if no-shared-component-data
        no-spaces-around-equal-signs-in-attribute no-static-inline-styles no-template-key no-template-target-blank
        no-textarea-mustache no-this-in-before-route-enter no-undef-directives no-unused-components no-unused-refs
        no-unused-vars no-use-computed-property-like-method no-use-v-else-with-v-for no-use-v-if-with-v-for
        no-useless-mustaches no-useless-template-attributes no-useless-v-bind no-v-for-template-key
        no-v-for-template-key-on-child no-v-html no-v-model-argument no-v-text no-v-text-v-html-on-component
        no-watch-after-await one-component-per-file padding-line-between-blocks padding-line-between-tags
        prefer-import-from-vue prefer-separate-static-class prefer-true-attribute-shorthand prefer-v-model
        require-component-is require-default-export require-direct-export require-expose require-slots-as-functions
        require-toggle-inside-transition require-typed-ref require-v-for-key restricted-component-names script-indent
        script-setup-uses-vars singleline-html-element-content-newline slot-name-casing sort-keys
        static-class-names-order this-in-template use-v-on-exact v-bind-style v-for-delimiter-style v-if-else-key
        v-on-event-hyphenation v-on-function-call v-on-style v-slot-style valid-attribute-name valid-model-definition
        valid-next-tick valid-template-root valid-v-bind valid-v-bind-sync valid-v-cloak valid-v-else valid-v-else-if
        valid-v-for valid-v-html valid-v-if valid-v-is valid-v-memo valid-v-model valid-v-on valid-v-once valid-v-pre
        valid-v-show valid-v-slot valid-v-text`,
    },
    {
      reads: "types",
      names: `array-bracket-newline array-bracket-spacing array-element-newline arrow-spacing block-spacing
        brace-style camelcase comma-dangle comma-spacing comma-style component-definition-name-casing
        custom-event-name-casing define-emits-declaration define-macros-order define-props-declaration
        define-props-destructuring dot-location dot-notation eqeqeq func-call-spacing key-spacing keyword-spacing
        match-component-file-name max-props multi-word-component-names multiline-ternary
        no-async-in-computed-properties no-boolean-default no-console no-constant-condition no-define-model-default
        no-deprecated-delete-set no-dupe-keys no-duplicate-attr-inheritance no-empty-pattern
        no-export-in-script-setup no-extra-parens no-implicit-coercion no-loss-of-precision no-mutating-props
        no-negated-condition no-props-shadow no-ref-as-operand no-required-prop-with-default
        no-reserved-component-names no-reserved-keys no-reserved-props no-restricted-call-after-await
        no-restricted-component-names no-restricted-component-options no-restricted-props no-restricted-syntax
        no-setup-props-destructure no-setup-props-reactivity-loss no-shadow-native-events
        no-side-effects-in-computed-properties no-sparse-arrays no-template-shadow no-undef-components
        no-undef-properties no-unsupported-features no-unused-emit-declarations no-unused-properties
        no-useless-concat object-curly-newline object-curly-spacing object-property-newline object-shorthand
        operator-linebreak order-in-components padding-lines-in-component-definition prefer-define-options
        prefer-prop-type-boolean-first prefer-single-event-payload prefer-template prefer-use-template-ref
        prop-name-casing quote-props require-default-prop require-emit-validator require-explicit-emits
        require-explicit-slots require-macro-variable-name require-name-property require-prop-comment
        require-prop-type-constructor require-prop-types require-render-return require-typed-object-prop
        require-valid-default-prop return-in-computed-property return-in-emits-validator space-in-parens
        space-infix-ops space-unary-ops template-curly-spacing v-on-handler-style valid-define-emits
        valid-define-options valid-define-props`,
    },
  ],
  leaveTraces: "comment-directive jsx-uses-vars script-setup-uses-vars",
};
