import { defineRule, type Node, type NodeOf, type SourceCode } from "../engine";
import { isFunction } from "./support/functions";
import { isPlainTemplate, isStringLiteral } from "./support/nodes";

type Labeled = NodeOf<"LabeledStatement">;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow labels that no `break` or `continue` names",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unused-labels",
    },
    reach: "function",
    fixable: "code",
    schema: [],
    messages: { unused: "No `break` or `continue` names the label `{{name}}`. Remove it." },
  },
  create(context) {
    const open: { name: string; isUsed: boolean }[] = [];
    function markUsed({ label }: NodeOf<"BreakStatement" | "ContinueStatement">): void {
      const target = label && open.findLast(({ name }) => name === label.name);
      if (target) target.isUsed = true;
    }
    return {
      BreakStatement: markUsed,
      ContinueStatement: markUsed,
      LabeledStatement: ({ label }) => open.push({ name: label.name, isUsed: false }),
      "LabeledStatement:exit"(node) {
        const { name, isUsed } = open.pop()!;
        if (isUsed) return;
        context.report({
          node: node.label,
          messageId: "unused",
          data: { name },
          fix: (fixer) =>
            isRemovable(context.sourceCode, node) ? fixer.removeRange([node.range[0], node.body.range[0]]) : null,
        });
      },
    };
  },
});

function isRemovable(sourceCode: SourceCode, node: Labeled): boolean {
  if (sourceCode.commentsExistBetween(node.label, node.body) || couldBecomeDirective(node)) return false;
  const previous = sourceCode.getTokenBefore(node);
  const couldContinuePrevious = /[([`/+-]/.test(sourceCode.text[node.body.range[0]]);
  return !couldContinuePrevious || !previous || [";", "{", ":"].includes(previous.value);
}

function couldBecomeDirective({ body, parent }: Labeled): boolean {
  if (body.type !== "ExpressionStatement") return false;
  let list: Node = parent;
  while (list.type === "LabeledStatement") list = list.parent;
  const takesDirectives = list.type === "Program" || (list.type === "BlockStatement" && isFunction(list.parent));
  return takesDirectives && (isStringLiteral(body.expression) || isPlainTemplate(body.expression));
}
