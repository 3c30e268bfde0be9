import { defineRule, type Node } from "../engine";
import { isIdentifier } from "./support/nodes";
import { staticValue } from "./support/static-values";

/** The parts of a loop's update clause that write to a variable. */
function writesTo(name: string, update: Node): Node[] {
  if (update.type === "SequenceExpression") return update.expressions.flatMap((part) => writesTo(name, part));
  const target =
    update.type === "UpdateExpression" ? update.argument : update.type === "AssignmentExpression" ? update.left : null;
  return isIdentifier(target, name) ? [update] : [];
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a `for` loop's counter to move toward its limit",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/for-direction",
    },
    reach: "node",
    schema: [],
    messages: { wrongWay: "`{{name}}` moves away from the loop's limit. Reverse the update or the comparison." },
  },
  create(context) {
    const { sourceCode } = context;

    /** 1 for a step up, -1 for a step down, and anything else when it is not known. */
    function directionOf(write: Node): number {
      if (write.type === "UpdateExpression") return write.operator === "++" ? 1 : -1;
      if (write.type !== "AssignmentExpression" || (write.operator !== "+=" && write.operator !== "-=")) return 0;
      const step = staticValue(write.right, sourceCode.getScope(write))?.value;
      if (!["number", "bigint", "boolean"].includes(typeof step)) return 0;
      return Math.sign(Number(step)) * (write.operator === "+=" ? 1 : -1);
    }

    return {
      ForStatement(node) {
        const { test, update, body } = node;
        if (!update || test?.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return;
        for (const counter of [test.left, test.right]) {
          if (counter.type !== "Identifier") continue;
          const writes = writesTo(counter.name, update);
          const wrongWay = (test.operator[0] === "<") === (counter === test.left) ? -1 : 1;
          if (writes.length !== 1 || directionOf(writes[0]) !== wrongWay) continue;
          const loc = { start: node.loc.start, end: sourceCode.getTokenBefore(body)!.loc.end };
          context.report({ node, loc, messageId: "wrongWay", data: { name: counter.name } });
        }
      },
    };
  },
});
