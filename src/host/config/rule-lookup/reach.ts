// Other people's rules that can be confined to a change. Each row holds for the majors named here, as shown by
// `npm run conformance`, bench/reach.ts and test/lint/engine/ranges.test.ts. Any other rule or major sees the whole file.
import type { FoundRule, Reach } from "../../../lint/engine";
import type { PluginRelease } from "./plugin-release";

function table(names: Partial<Record<Reach, string>>): ReadonlyMap<string, Reach> {
  return new Map(
    Object.entries(names).flatMap(([reach, list]) => list.split(/\s+/).map((name) => [name, reach as Reach])),
  );
}

const CORE_MAJORS = [8, 9, 10];
export const CORE_REACH = table({
  node: `curly dot-notation eqeqeq for-direction no-async-promise-executor no-case-declarations no-compare-neg-zero
    no-constant-binary-expression no-control-regex no-debugger no-delete-var no-dupe-else-if no-duplicate-case no-empty
    no-empty-character-class no-empty-pattern no-empty-static-block no-ex-assign no-invalid-regexp no-loss-of-precision
    no-nonoctal-decimal-escape no-octal no-prototype-builtins no-regex-spaces no-self-assign no-sparse-arrays
    no-unexpected-multiline no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining
    no-useless-escape no-var no-with object-shorthand quotes space-infix-ops use-isnan yoda`,
  function: `array-callback-return complexity consistent-return constructor-super getter-return no-cond-assign
    no-constant-condition no-dupe-class-members no-dupe-keys no-extra-boolean-cast no-fallthrough
    no-promise-executor-return no-setter-return no-this-before-super no-unreachable no-unreachable-loop no-unused-labels
    no-useless-assignment no-useless-catch no-useless-return prefer-template require-yield valid-typeof
    no-class-assign no-const-assign no-dupe-args no-global-assign no-import-assign
    no-irregular-whitespace no-misleading-character-class no-new-native-nonconstructor no-obj-calls no-redeclare
    no-shadow-restricted-names no-unassigned-vars no-undef no-unused-vars
    no-useless-backreference prefer-const preserve-caught-error`,
});

const TYPESCRIPT_MAJORS = [8];
export const TYPESCRIPT_REACH = table({
  node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
    no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
    no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
  function: `no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias
    await-thenable no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
    no-duplicate-type-constituents no-floating-promises no-for-in-array no-implied-eval no-meaningless-void-operator
    no-misused-promises no-misused-spread no-redundant-type-constituents no-unnecessary-boolean-literal-compare
    no-unnecessary-condition no-unnecessary-template-expression no-unnecessary-type-arguments
    no-unnecessary-type-assertion no-unnecessary-type-conversion no-unnecessary-type-parameters no-unsafe-argument
    no-unsafe-assignment no-unsafe-call no-unsafe-class-instance-assignment no-unsafe-enum-assignment
    no-unsafe-enum-comparison no-unsafe-member-access no-unsafe-return no-unsafe-unary-minus
    no-useless-default-assignment only-throw-error prefer-nullish-coalescing prefer-optional-chain
    prefer-promise-reject-errors require-await restrict-plus-operands restrict-template-expressions return-await
    strict-boolean-expressions unbound-method use-unknown-in-catch-callback-variable`,
});

export function coreRuleReach(name: string, version: string): FoundRule["reach"] {
  const reach = CORE_MAJORS.includes(Number.parseInt(version, 10)) && CORE_REACH.get(name);
  if (!reach) return undefined;
  // With this option `object-shorthand` looks for `this` in every arrow function.
  const readsArrows = (more: unknown) => (more as { avoidExplicitReturnArrows?: boolean })?.avoidExplicitReturnArrows;
  return ([, more]) => (readsArrows(more) ? "file" : reach);
}

export function pluginRuleReach(name: string, release: PluginRelease | undefined): FoundRule["reach"] {
  const isVerified = release?.name === "@typescript-eslint/eslint-plugin" && TYPESCRIPT_MAJORS.includes(release.major);
  const reach = isVerified && TYPESCRIPT_REACH.get(name);
  return reach ? () => reach : undefined;
}
