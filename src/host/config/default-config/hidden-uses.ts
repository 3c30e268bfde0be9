// Variables that no code refers to, but that a compiler or a type checker needs.
import type { NodeOf, Parser, ParserResult, ScopeManager } from "../../../lint/engine";

/** What JSX compiles to calls of, with React, Preact, Emotion and their kin. */
const JSX_FACTORIES = ["React", "h", "jsx", "createElement", "Fragment"];
const JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/g;

/** From the `{` of a type, as in `@param {Foo}`, or of `{@link Foo}`, to the end of that line. */
const JSDOC_TYPE = /(?:@\w+\s*\{|\{@link).*/g;

/** Above a declaration, it is how an author tells the compiler that the name is unused on purpose. */
const COMPILER_EXCUSE = /^[\s*/]*@ts-(?:expect-error|ignore)\b/;

function namesNeededBy({ tokens, comments }: NodeOf<"Program">): Set<string> {
  const hasJsx = tokens.some(
    ({ type, value }, index) => type === "JSXIdentifier" || (value === "<" && tokens[index + 1]?.value === ">"),
  );
  const names = new Set(hasJsx ? JSX_FACTORIES : []);
  for (const { type, value } of comments) {
    for (const [, name] of value.matchAll(JSX_PRAGMA)) names.add(name);
    if (type !== "Block" || !value.startsWith("*")) continue;
    for (const [line] of value.matchAll(JSDOC_TYPE)) {
      const braced = line.slice(line.indexOf("{"), line.includes("}") ? line.lastIndexOf("}") : undefined);
      for (const [name] of braced.matchAll(/[\w$]+/g)) names.add(name);
    }
  }
  return names;
}

function markHiddenUses(ast: NodeOf<"Program">, scopeManager: ScopeManager): ScopeManager {
  const names = namesNeededBy(ast);
  for (const variable of scopeManager.acquire(ast, true)?.variables ?? []) {
    if (names.has(variable.name)) variable.eslintUsed = true;
  }
  const excused = new Set(
    ast.comments.filter(({ value }) => COMPILER_EXCUSE.test(value)).map(({ loc }) => loc.end.line + 1),
  );
  for (const variable of scopeManager.scopes.flatMap(({ variables }) => variables)) {
    // The end of its block disposes of a `using` variable.
    const isDisposed = variable.defs.some(
      ({ parent }) => parent?.type === "VariableDeclaration" && parent.kind.endsWith("using"),
    );
    if (isDisposed || variable.identifiers.some(({ loc }) => excused.has(loc.start.line))) variable.eslintUsed = true;
  }
  return scopeManager;
}

/** The same parser, whose scopes count a variable as used when JSX or a JSDoc type needs it, or a comment excuses it. */
export function withHiddenUses(parser: Parser): Parser {
  return {
    meta: parser.meta,
    parseForESLint(text, options): ParserResult {
      const parsed = parser.parseForESLint!(text, options) as ParserResult;
      let scopeManager: ScopeManager | undefined;
      return {
        ast: parsed.ast,
        visitorKeys: parsed.visitorKeys,
        get scopeManager() {
          return (scopeManager ??= markHiddenUses(parsed.ast, parsed.scopeManager!));
        },
      };
    },
  };
}
