// Other people's rules that can be confined to a change. Each row holds for the majors named here, as shown by
// `npm run conformance` and test/engine/ranges.test.ts. Any other rule or major sees the whole file.
import type { FoundRule, Reach } from "../../engine";
import type { Plugin } from "../plugin";
import { CORE_HABITATS } from "./habitats";

function table(names: Partial<Record<Reach, string>>): ReadonlyMap<string, Reach> {
  return new Map(
    Object.entries(names).flatMap(([reach, list]) => list.split(/\s+/).map((name) => [name, reach as Reach])),
  );
}

const CORE_MAJORS = [8, 9, 10];
/** None of these, those that must hear of the whole file included, needs the bodies that the engine may omit. */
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
  file: "no-func-assign no-unused-private-class-members",
});

const DECIDED_BY_STATEMENT = `curly dot-notation eqeqeq no-case-declarations no-debugger no-empty no-prototype-builtins
  no-useless-escape no-var object-shorthand prefer-template yoda`.split(/\s+/);
/** These report a variable in the function that declares it. */
const DECIDED_BY_FUNCTION = ["no-unused-vars", "no-useless-assignment", "prefer-const"];

export function decidingUnitOf(name: string): FoundRule["decidedBy"] {
  if (DECIDED_BY_STATEMENT.includes(name)) return "statement";
  return DECIDED_BY_FUNCTION.includes(name) ? "function" : undefined;
}

const TYPESCRIPT_MAJORS = [8];
export const TYPESCRIPT_REACH = table({
  node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
    no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
    no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
  function: "no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias",
});

export function coreRuleTraits(name: string, version: string): Omit<FoundRule, "module"> {
  const reach = CORE_MAJORS.includes(Number.parseInt(version, 10)) && CORE_REACH.get(name);
  if (!reach) return {};
  // With this option `object-shorthand` looks for `this` in every arrow function.
  const readsArrows = (more: unknown) => (more as { avoidExplicitReturnArrows?: boolean })?.avoidExplicitReturnArrows;
  return {
    allowsOmitting: true,
    decidedBy: decidingUnitOf(name),
    habitat: CORE_HABITATS.get(name),
    reach: ([, more]) => (readsArrows(more) ? "file" : reach),
  };
}

export function pluginRuleReach(name: string, { meta }: Plugin): FoundRule["reach"] {
  const isVerified =
    meta?.name === "@typescript-eslint/eslint-plugin" &&
    TYPESCRIPT_MAJORS.includes(Number.parseInt(meta.version ?? "", 10));
  const reach = isVerified && TYPESCRIPT_REACH.get(name);
  return reach ? () => reach : undefined;
}
