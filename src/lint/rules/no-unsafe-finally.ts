import { defineRule, type Node, type NodeOf } from "../engine";
import { isFunction } from "./support/functions";
import { isLoop } from "./support/loops";

type Jump = NodeOf<"ReturnStatement" | "ThrowStatement" | "BreakStatement" | "ContinueStatement">;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `return`, `throw`, `break` and `continue` that leave a `finally` block",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unsafe-finally",
    },
    reach: "node",
    schema: [],
    messages: {
      overrides:
        "`{{keyword}}` in `finally` discards what `try` or `catch` returned or threw. Move it out of `finally`.",
    },
  },
  create(context) {
    function check(node: Jump): void {
      for (let inner: Node = node; inner.parent && !endsAt(node, inner); inner = inner.parent) {
        if (inner.parent.type !== "TryStatement" || inner.parent.finalizer !== inner) continue;
        context.report({
          node,
          messageId: "overrides",
          data: { keyword: context.sourceCode.getFirstToken(node)!.value },
        });
        return;
      }
    }
    return { ReturnStatement: check, ThrowStatement: check, BreakStatement: check, ContinueStatement: check };
  },
});

/** Whether the jump goes no further out than this node. */
function endsAt(jump: Jump, node: Node): boolean {
  if (jump.type === "ReturnStatement" || jump.type === "ThrowStatement")
    return isFunction(node) || node.type === "ClassBody";
  if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
  return isLoop(node) || (jump.type === "BreakStatement" && node.type === "SwitchStatement");
}
