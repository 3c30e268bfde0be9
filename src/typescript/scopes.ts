import { analyze, type AnalyzeOptions } from "@typescript-eslint/scope-manager";
import type { NodeOf, ParserOptions, ScopeManager } from "../engine";

export function analyzeScopes(ast: NodeOf<"Program">, options: ParserOptions): ScopeManager {
  const { jsxPragma, jsxFragmentName, lib } = options as AnalyzeOptions;
  return analyze(ast as unknown as Parameters<typeof analyze>[0], {
    sourceType: ast.sourceType,
    globalReturn: options.ecmaFeatures?.globalReturn ?? options.sourceType === "commonjs",
    jsxPragma,
    jsxFragmentName,
    lib,
  }) as unknown as ScopeManager;
}
