import { analyze, type AnalyzeOptions } from "@typescript-eslint/scope-manager";
import type { NodeOf, ParserOptions, ScopeManager } from "../engine";
import { isDeclarationFile } from "./file-kind";
import { markImplicitUses } from "./implicit-uses";

export function analyzeScopes(ast: NodeOf<"Program">, options: ParserOptions): ScopeManager {
  const { jsxPragma, jsxFragmentName, lib = ["esnext"] } = options as AnalyzeOptions;
  const scopeManager = analyze(ast as unknown as Parameters<typeof analyze>[0], {
    sourceType: ast.sourceType,
    globalReturn: options.ecmaFeatures?.globalReturn ?? options.sourceType === "commonjs",
    jsxPragma,
    jsxFragmentName,
    lib,
  }) as unknown as ScopeManager;
  markImplicitUses(scopeManager, isDeclarationFile(options));
  return scopeManager;
}
