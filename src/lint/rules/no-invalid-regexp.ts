import { RegExpValidator, RegExpSyntaxError } from "@eslint-community/regexpp";
import { defineRule } from "../engine";
import { isStringLiteral } from "./support/nodes";
import { isDirectRegexCall, literalFlags, modeOf, type RegexCall } from "./support/regexes";
import { objectOf, STRING_SET } from "./support/schemas";

const STANDARD_FLAGS = "dgimsuvy";

function flagsFault(flags: string, allowed: string): string | undefined {
  if (flags.includes("u") && flags.includes("v")) return "The flags `u` and `v` exclude each other";
  for (const flag of flags) {
    if (!allowed.includes(flag)) return `There is no flag \`${flag}\``;
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) return `The flag \`${flag}\` is given twice`;
  }
  return undefined;
}

function patternFault(pattern: string, flags: string): string | undefined {
  try {
    new RegExpValidator().validatePattern(pattern, 0, pattern.length, modeOf(flags));
    return undefined;
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    return error.message.slice(error.message.lastIndexOf(": ") + ": ".length);
  }
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow invalid patterns and flags in calls of `RegExp`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-invalid-regexp",
    },
    reach: "node",
    schema: [objectOf({ allowConstructorFlags: STRING_SET })],
    defaultOptions: [{} as { allowConstructorFlags?: string[] }],
    messages: {
      flags: "{{fault}}, so this call throws. Correct the flags.",
      pattern:
        "This pattern is invalid, so the call throws: {{fault}}. Correct it, and double each backslash in a string.",
    },
  },
  create(context) {
    const allowed = STANDARD_FLAGS + (context.options[0].allowConstructorFlags ?? []).join("");

    function check(node: RegexCall): void {
      if (!isDirectRegexCall(context.sourceCode, node)) return;
      const flags = literalFlags(node);
      const fault = flags && flagsFault(flags, allowed);
      if (fault) return context.report({ node, messageId: "flags", data: { fault } });

      const [pattern] = node.arguments;
      if (!pattern || !isStringLiteral(pattern)) return;
      const possibleFlags = flags === undefined ? ["", "u", "v"] : [flags];
      const faults = possibleFlags.map((possible) => patternFault(pattern.value, possible));
      if (faults.every(Boolean)) context.report({ node, messageId: "pattern", data: { fault: faults[0] } });
    }

    return { CallExpression: check, NewExpression: check };
  },
});
