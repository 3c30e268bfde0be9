import type { Parser } from "../engine";

/** Parses TypeScript, TSX and JSX to the tree, tokens and scopes that rules for typescript-eslint expect. */
export const typescriptParser: Parser = {
  meta: { name: "hunklint/typescript" },
  parseForESLint(text, options) {
    // Loaded here so that naming the parser in a config costs a JavaScript-only run nothing.
    const { parseTypeScript } = require("./parse") as typeof import("./parse");
    return parseTypeScript(text, options);
  },
};
