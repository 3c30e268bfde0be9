import { defineRule, type Node, type NodeOf } from "../engine";
import { hasConstantTruthiness } from "./support/constants";
import { containsNode } from "./support/descendants";
import { isFunction } from "./support/functions";
import { objectOf } from "./support/schemas";

const LOOP_MODES = ["all", "allExceptWhileTrue", "none", true, false] as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow conditions that are always true or always false",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-constant-condition",
    },
    reach: "node",
    schema: [objectOf({ checkLoops: { enum: LOOP_MODES } })],
    defaultOptions: [{ checkLoops: "allExceptWhileTrue" as (typeof LOOP_MODES)[number] }],
    messages: { constant: "This condition always has the same result. Test a value that can change, or remove it." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkLoops }] = context.options;

    const yields = (part: Node | null | undefined) =>
      part && containsNode(sourceCode, part, (node) => node.type === "YieldExpression", isFunction);

    function checkBranch({ test }: NodeOf<"IfStatement" | "ConditionalExpression">): void {
      if (hasConstantTruthiness(sourceCode, test)) context.report({ node: test, messageId: "constant" });
    }

    function checkLoop(loop: NodeOf<"WhileStatement" | "DoWhileStatement" | "ForStatement">): void {
      const { test, body } = loop;
      if (!test || checkLoops === "none" || checkLoops === false) return;
      const isWhileTrue = loop.type === "WhileStatement" && test.type === "Literal" && test.value === true;
      if ((isWhileTrue && checkLoops === "allExceptWhileTrue") || !hasConstantTruthiness(sourceCode, test)) return;
      // The caller of a generator can end its endless loop.
      if (yields(test) || yields(body) || (loop.type === "ForStatement" && yields(loop.update))) return;
      context.report({ node: test, messageId: "constant" });
    }

    return {
      ConditionalExpression: checkBranch,
      IfStatement: checkBranch,
      DoWhileStatement: checkLoop,
      ForStatement: checkLoop,
      WhileStatement: checkLoop,
    };
  },
});
