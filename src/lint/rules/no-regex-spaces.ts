import { defineRule, type Node } from "../engine";
import { isStringLiteral } from "./support/nodes";
import {
  findInPattern,
  isDirectRegexCall,
  literalFlags,
  parsePattern,
  regexOf,
  type RegexCall,
} from "./support/regexes";

/** The first run of spaces outside a character class. A space that has a quantifier is no part of a run. */
function firstRun(pattern: string, flags: string): RegExpExecArray | undefined {
  if (!parsePattern(pattern, flags)) return undefined;
  const classes = findInPattern(pattern, flags, "CharacterClass");
  const runs = [...pattern.matchAll(/ {2,}(?![*+?{])/g)];
  return runs.find(({ index }) => !classes.some(({ start, end }) => start < index && index < end));
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow runs of spaces in regular expressions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-regex-spaces",
    },
    fixable: "code",
    reach: "node",
    schema: [],
    messages: { run: "These {{count}} spaces are hard to count. Write one space and `{{quantifier}}`." },
  },
  create(context) {
    const { sourceCode } = context;

    function check(node: Node, literal: Node, pattern: string, flags: string): void {
      const source = sourceCode.getText(literal);
      const run = source.includes("  ") && firstRun(pattern, flags);
      if (!run) return;
      const count = run[0].length;
      const quantifier = `{${count}}`;
      const start = literal.range[0] + 1 + run.index;
      // Escapes in a string move the pattern's offsets away from the source's.
      const isVerbatim = literal === node || source.slice(1, -1) === pattern;
      context.report({
        node,
        messageId: "run",
        data: { count, quantifier },
        fix: (fixer) => (isVerbatim ? fixer.replaceTextRange([start, start + count], ` ${quantifier}`) : null),
      });
    }

    function checkCall(node: RegexCall): void {
      const [pattern] = node.arguments;
      if (!pattern || !isStringLiteral(pattern) || !isDirectRegexCall(sourceCode, node)) return;
      const flags = literalFlags(node);
      if (flags !== undefined) check(node, pattern, pattern.value, flags);
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      Literal(node) {
        const regex = regexOf(node);
        if (regex) check(node, node, regex.pattern, regex.flags);
      },
    };
  },
});
