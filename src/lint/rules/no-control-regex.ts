import { RegExpValidator, RegExpSyntaxError } from "@eslint-community/regexpp";
import { defineRule, type Node } from "../engine";
import { isStringLiteral } from "./support/nodes";
import { isDirectRegexCall, literalFlags, modeOf, regexOf, type RegexCall } from "./support/regexes";

const FIRST_PRINTABLE = 0x20;

/** The control characters that a pattern has raw or by number. `\n` and its kin are clearly meant. */
function controlCharacters(pattern: string, flags: string): number[] {
  if (!/[^ -\uffff]|\\x[01]|\\u[0{]/.test(pattern)) return [];
  let found: number[] = [];
  const validator = new RegExpValidator({
    // A pattern with named groups is read twice.
    onPatternEnter: () => (found = []),
    onCharacter(start, _end, code) {
      if (code < FIRST_PRINTABLE && /^([^\\]|\\[xu])/.test(pattern.slice(start, start + 2))) found.push(code);
    },
  });
  try {
    validator.validatePattern(pattern, 0, pattern.length, modeOf(flags));
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
  }
  return found;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow control characters in regular expressions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-control-regex",
    },
    reach: "node",
    schema: [],
    messages: {
      control: "Text rarely holds control characters, so matching {{codes}} is likely a slip. Check the pattern.",
    },
  },
  create(context) {
    function check(node: Node, pattern: string, flags: string): void {
      const codes = controlCharacters(pattern, flags).map((code) => `\\x${code.toString(16).padStart(2, "0")}`);
      if (codes.length > 0) context.report({ node, messageId: "control", data: { codes: codes.join(", ") } });
    }

    function checkCall(call: RegexCall): void {
      const [pattern] = call.arguments;
      if (pattern && isStringLiteral(pattern) && isDirectRegexCall(context.sourceCode, call)) {
        check(pattern, pattern.value, literalFlags(call) ?? "");
      }
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      Literal(node) {
        const regex = regexOf(node);
        if (regex) check(node, regex.pattern, regex.flags);
      },
    };
  },
});
