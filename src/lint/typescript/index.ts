import type { Parser } from "../engine";
import { parseTypeScript } from "./parse";

/** Parses TypeScript, TSX and JSX to the tree, tokens and scopes that rules for typescript-eslint expect. */
export const typescriptParser: Parser = {
  meta: { name: "hunklint/typescript" },
  parseForESLint: parseTypeScript,
};
