import { describe, it } from "node:test";
import { RuleTester } from "../../../src/entry/linter/rule-tester";

RuleTester.describe = describe;
RuleTester.it = it;

export const ruleTester = new RuleTester();

// Spread one of these into a case that is not a plain JavaScript module.
export const script = { languageOptions: { sourceType: "script" } };
export const jsx = { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
export const typescript = {
  filename: "file.ts",
  get languageOptions() {
    return { parser: require("../../../src/lint/typescript").typescriptParser };
  },
};

/** The spans between `«` and `»`, which may nest, in the order in which they start. */
function markedSpans(marked) {
  const spans = [];
  const open = [];
  let [line, column] = [1, 1];
  for (const character of marked) {
    if (character === "«") open.push(spans.push({ line, column }) - 1);
    else if (character === "»") Object.assign(spans[open.pop()], { endLine: line, endColumn: column });
    else if (character === "\n") [line, column] = [line + 1, 1];
    else column += character.length;
  }
  return spans;
}

/**
 * An invalid case whose code marks each finding's span, as in `a = «NaN»`. `errors` is a message id or an error
 * object, for every span, or a list with one for each. `rest` is the case's other properties, such as `output`.
 */
export function flagged(marked, errors, rest = {}) {
  return {
    ...rest,
    code: marked.replace(/[«»]/g, ""),
    errors: markedSpans(marked).map((span, index) => {
      const error = Array.isArray(errors) ? errors[index] : errors;
      return { ...span, ...(typeof error === "string" ? { messageId: error } : error) };
    }),
  };
}

/** An error with suggestions, which are given in order as `{ messageId: output }`. */
export const suggesting = (messageId, outputs) => ({
  messageId,
  suggestions: Object.entries(outputs).map(([messageId, output]) => ({ messageId, output })),
});
