import { defineRule, type FunctionNode, type Node, type RuleFixer, type SourceCode } from "../engine";
import { callbackIndex, calledMethod, ITERATING_METHODS, outermostValue } from "./support/callbacks";
import { onFunctionExits, type FunctionExits } from "./support/flow/returns";
import { functionHead } from "./support/functions";
import { isParenthesized, rangeWithParentheses } from "./support/parentheses";
import { precedence, precedenceOf } from "./support/precedence";
import { BOOLEAN, objectOf } from "./support/schemas";

const METHODS = new Set([
  ...ITERATING_METHODS,
  "reduce",
  "reduceRight",
  "sort",
  "toSorted",
  "Array.from",
  "Array.fromAsync",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the callbacks of array methods to return a value",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/array-callback-return",
    },
    reach: "function",
    hasSuggestions: true,
    schema: [objectOf({ allowImplicit: BOOLEAN, checkForEach: BOOLEAN, allowVoid: BOOLEAN })],
    defaultOptions: [{ allowImplicit: false, checkForEach: false, allowVoid: false }],
    messages: {
      never:
        "`{{method}}()` uses its callback's result, but this one has no `return`. Return a value, or use `forEach()`.",
      notAlways:
        "`{{method}}()` uses its callback's result, but this one can end without a `return`. Return a value on every path.",
      empty: "`{{method}}()` uses its callback's result, but this `return` has none. Return a value.",
      ignored: "`forEach()` ignores its callback's result. Return nothing.",
      addBraces: "Put the body in braces.",
      addVoid: "Discard the value with `void`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowImplicit, checkForEach, allowVoid }] = context.options;

    function requireResult(node: FunctionNode, { returns, canReachEnd }: FunctionExits, method: string): void {
      const data = { method };
      if (canReachEnd) {
        context.report({
          node,
          loc: functionHead(sourceCode, node),
          messageId: returns.length > 0 ? "notAlways" : "never",
          data,
        });
      }
      for (const statement of returns) {
        if (!statement.argument && !allowImplicit) context.report({ node: statement, messageId: "empty", data });
      }
    }

    function forbidResult(node: FunctionNode, { returns }: FunctionExits): void {
      const isAllowed = (value: Node) => allowVoid && value.type === "UnaryExpression" && value.operator === "void";
      const suggestVoid = (value: Node) =>
        allowVoid
          ? [{ messageId: "addVoid" as const, fix: (fixer: RuleFixer) => addVoid(sourceCode, fixer, value) }]
          : [];

      for (const statement of returns) {
        const { argument } = statement;
        if (argument && !isAllowed(argument))
          context.report({ node: statement, messageId: "ignored", suggest: suggestVoid(argument) });
      }
      const { body } = node;
      if (body.type === "BlockStatement" || isAllowed(body)) return;
      context.report({
        node,
        loc: functionHead(sourceCode, node),
        messageId: "ignored",
        suggest: [{ messageId: "addBraces", fix: (fixer) => addBraces(sourceCode, fixer, body) }, ...suggestVoid(body)],
      });
    }

    return onFunctionExits((node, exits) => {
      const method = receivingMethod(node);
      if (method && method !== "forEach") requireResult(node, exits, method);
      else if (method && checkForEach) forbidResult(node, exits);
    });
  },
});

/** The array method that gets the function as its callback, unless the function always gives it an iterator or promise. */
function receivingMethod(node: FunctionNode): string | undefined {
  const argument = outermostValue(node);
  const call = argument.parent;
  if (call.type !== "CallExpression" || node.generator) return undefined;
  const method = calledMethod(call);
  if (!method || !METHODS.has(method) || call.arguments[callbackIndex(method)] !== argument) return undefined;
  return node.async && method !== "Array.fromAsync" ? undefined : method;
}

function addBraces(sourceCode: SourceCode, fixer: RuleFixer, body: Node) {
  const range = rangeWithParentheses(sourceCode, body);
  // At the start of a statement these keywords begin a declaration, which must have a name.
  const [opening, closing] = /^(function|class)\b/.test(sourceCode.getText({ range })) ? ["{(", ")}"] : ["{", "}"];
  return [fixer.insertTextBeforeRange(range, opening), fixer.insertTextAfterRange(range, closing)];
}

function addVoid(sourceCode: SourceCode, fixer: RuleFixer, value: Node) {
  const range = rangeWithParentheses(sourceCode, value);
  const needsParentheses = precedence(value) < precedenceOf("UnaryExpression") && !isParenthesized(sourceCode, value);
  const space = sourceCode.text.endsWith("return", range[0]) ? " " : "";
  return [
    fixer.insertTextBeforeRange(range, `${space}void ${needsParentheses ? "(" : ""}`),
    fixer.insertTextAfter(value, needsParentheses ? ")" : ""),
  ];
}
