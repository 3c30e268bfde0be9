// Other people's rules that can be confined to a change. Each row holds for the majors named here, as shown by
// `npm run conformance` and test/engine/ranges.test.ts. Any other rule or major sees the whole file.
import type { FoundRule, Reach } from "../../engine";
import type { Plugin } from "../plugin";

function table(names: Record<"node" | "function", string>): ReadonlyMap<string, Reach> {
  const rows = (reach: "node" | "function") =>
    names[reach].match(/\S+/g)!.map((name): [string, Reach] => [name, reach]);
  return new Map([...rows("node"), ...rows("function")]);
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
    no-useless-assignment no-useless-catch no-useless-return prefer-template require-yield valid-typeof`,
});

const TYPESCRIPT_MAJORS = [8];
export const TYPESCRIPT_REACH = table({
  node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
    no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
    no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
  function: "no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias",
});

export function coreRuleReach(name: string, version: string): FoundRule["reach"] {
  const reach = CORE_MAJORS.includes(Number.parseInt(version, 10)) && CORE_REACH.get(name);
  if (!reach) return undefined;
  if (name !== "object-shorthand") return () => reach;
  // With this option it looks for `this` in every arrow function.
  return ([, more]) => ((more as { avoidExplicitReturnArrows?: boolean })?.avoidExplicitReturnArrows ? "file" : reach);
}

export function pluginRuleReach(name: string, { meta }: Plugin): FoundRule["reach"] {
  const isVerified =
    meta?.name === "@typescript-eslint/eslint-plugin" &&
    TYPESCRIPT_MAJORS.includes(Number.parseInt(meta.version ?? "", 10));
  const reach = isVerified && TYPESCRIPT_REACH.get(name);
  return reach ? () => reach : undefined;
}
