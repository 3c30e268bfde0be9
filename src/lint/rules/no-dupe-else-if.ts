import { defineRule, type Node, type SourceCode } from "../engine";
import { tokenKey } from "./support/tokens";

/** The keys of conditions that must all hold. */
type Conjunction = string[];

function operandsOf(node: Node, operator: "&&" | "||"): Node[] {
  const operands: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === "LogicalExpression" && next.operator === operator) pending.push(next.right, next.left);
    else operands.push(next);
  }
  return operands;
}

/** A key that ignores spacing, and the order of the two sides of `&&` and `||`. */
function conditionKey(sourceCode: SourceCode, node: Node): string {
  if (node.type !== "LogicalExpression" || node.operator === "??") return tokenKey(sourceCode, node);
  const sides = [node.left, node.right].map((side) => conditionKey(sourceCode, side));
  return `(${sides.sort().join(node.operator)})`;
}

const alternativesOf = (sourceCode: SourceCode, test: Node): Conjunction[] =>
  operandsOf(test, "||").map((option) => operandsOf(option, "&&").map((part) => conditionKey(sourceCode, part)));

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `else if` conditions that earlier branches already cover",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-dupe-else-if",
    },
    reach: "node",
    schema: [],
    messages: {
      covered: "Earlier branches already cover this condition, so this one never runs. Change or remove it.",
    },
  },
  create: (context) => ({
    IfStatement(first) {
      const { sourceCode } = context;
      const isElseIf = first.parent.type === "IfStatement" && first.parent.alternate === first;
      if (isElseIf || first.alternate?.type !== "IfStatement") return;

      // Filed under their first key, so that a long chain does not compare every pair of branches.
      const handled = new Map<string, Conjunction[]>();
      const isHandled = (keys: Conjunction) =>
        keys.some((key) => handled.get(key)?.some((earlier) => earlier.every((part) => keys.includes(part))));

      for (let branch: Node | null | undefined = first; branch?.type === "IfStatement"; branch = branch.alternate) {
        const { test } = branch;
        const alternatives = alternativesOf(sourceCode, test);
        const requirements = operandsOf(test, "&&").filter((part) => part !== test);
        if (
          alternatives.every(isHandled) ||
          requirements.some((part) => alternativesOf(sourceCode, part).every(isHandled))
        ) {
          context.report({ node: test, messageId: "covered" });
        }
        for (const keys of alternatives) {
          if (handled.has(keys[0])) handled.get(keys[0])!.push(keys);
          else handled.set(keys[0], [keys]);
        }
      }
    },
  }),
});
