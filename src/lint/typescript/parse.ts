import { visitorKeys } from "@typescript-eslint/visitor-keys";
import type { NodeOf, ParserOptions, ParserResult, ScopeManager } from "../engine";
import { parseWithBabel } from "./babel";
import { Locator } from "./locator";
import { analyzeScopes } from "./scopes";
import { convertComments, convertTokens } from "./tokens";
import { convertTree } from "./tree";

export function parseTypeScript(text: string, options: ParserOptions): ParserResult {
  const file = parseWithBabel(text, options);
  const locator = new Locator(text);
  const tokens = convertTokens(file.tokens ?? [], text, locator);
  const program = convertTree(file.program, tokens, text, locator);
  const ast = Object.assign(program, locator.place(0, text.length), {
    sourceType: options.sourceType === "module" ? "module" : "script",
    tokens,
    comments: convertComments(file, locator),
  }) as unknown as NodeOf<"Program">;

  let scopeManager: ScopeManager | undefined;
  return {
    ast,
    visitorKeys,
    get scopeManager() {
      return (scopeManager ??= analyzeScopes(ast, options));
    },
  };
}
