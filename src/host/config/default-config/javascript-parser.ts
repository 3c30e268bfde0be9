import path from "node:path";
import { analyze } from "eslint-scope";
import { latestEcmaVersion, VisitorKeys, parse } from "espree";
import type { NodeOf, Parser, ParserOptions, ParserResult, ScopeManager } from "../../../lint/engine";
import { typescriptParser } from "../../../lint/typescript";

type SourceType = "module" | "commonjs";

interface ParseError extends Error {
  index?: number;
}

const MODULE_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\b)/m;

/** Decorators and `import ... assert` are not standard, so espree stops at them, but transpilers accept them. */
const TRANSPILED_SYNTAX = /^(?:@[\w$(]|assert\s*\{)/;

/** The ways to read a file, the likely one first. Text that both accept is CommonJS, as it is for Node. */
function sourceTypesFor(text: string, filePath: unknown): SourceType[] {
  const extension = typeof filePath === "string" ? path.extname(filePath) : "";
  if (extension === ".mjs") return ["module"];
  if (extension === ".cjs") return ["commonjs"];
  return MODULE_SYNTAX.test(text) ? ["module", "commonjs"] : ["commonjs", "module"];
}

function parseAs(sourceType: SourceType, text: string): ParserResult {
  const ast = parse(text, {
    ecmaVersion: "latest",
    sourceType,
    ecmaFeatures: { jsx: true },
    range: true,
    loc: true,
    tokens: true,
    comment: true,
  });
  let scopeManager: ScopeManager | undefined;
  return {
    ast: ast as unknown as NodeOf<"Program">,
    get scopeManager() {
      return (scopeManager ??= analyze(ast as Parameters<typeof analyze>[0], {
        ecmaVersion: latestEcmaVersion,
        sourceType,
        childVisitorKeys: VisitorKeys,
        ignoreEval: true,
        jsx: true,
      }) as unknown as ScopeManager);
    },
  };
}

/** Espree, told by the file itself whether it is a module or CommonJS. */
export const javascriptParser: Parser = {
  meta: { name: "hunklint/javascript" },
  parseForESLint(text: string, options: ParserOptions): ParserResult {
    const errors: ParseError[] = [];
    for (const sourceType of sourceTypesFor(text, options.filePath)) {
      try {
        return parseAs(sourceType, text);
      } catch (error) {
        errors.push(error as ParseError);
      }
    }
    // The reading that got furthest is the one that the author meant.
    const furthest = errors.reduce((best, error) => ((error.index ?? 0) > (best.index ?? 0) ? error : best));
    if (!TRANSPILED_SYNTAX.test(text.slice(furthest.index))) throw furthest;
    return typescriptParser.parseForESLint!(text, options) as ParserResult;
  },
};
