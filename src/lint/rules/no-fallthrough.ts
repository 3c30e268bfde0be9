import { defineRule, type Comment, type NodeOf } from "../engine";
import { FlowTracker } from "./support/flow/tracker";
import { BOOLEAN, objectOf, STRING } from "./support/schemas";

type Case = NodeOf<"SwitchCase">;

const FALLS_THROUGH = /falls?\s?through/i;
/** A directive such as `eslint-enable no-fallthrough` has the words, but says nothing about intent. */
const DIRECTIVE = /^\s*(eslint(-env|-enable|-disable(-line|-next-line)?)?|exported|globals?)(\s|$)/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `case` that runs on into the next without a comment that says so",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-fallthrough",
    },
    reach: "function",
    schema: [objectOf({ commentPattern: STRING, allowEmptyCase: BOOLEAN, reportUnusedFallthroughComment: BOOLEAN })],
    defaultOptions: [
      { allowEmptyCase: false, reportUnusedFallthroughComment: false } as {
        commentPattern?: string;
        allowEmptyCase: boolean;
        reportUnusedFallthroughComment: boolean;
      },
    ],
    messages: {
      fallsThrough: "The case above runs on into this one. End it with `break`, or with {{comment}} if that is meant.",
      staleComment: "This case cannot fall through, though the comment says that it does. Remove the comment.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ commentPattern, allowEmptyCase, reportUnusedFallthroughComment }] = context.options;
    const pattern = commentPattern ? new RegExp(commentPattern, "u") : FALLS_THROUGH;
    const data = { comment: commentPattern ? `a comment that matches ${pattern}` : "`// falls through`" };
    const flow = new FlowTracker();
    /** For each `switch`, the case that the traversal has just left. */
    const previousCases = new Map<object, { node: Case; canReachEnd: boolean }>();

    /** The comment must be the last thing before the next case, or the last in a block that is the case's whole body. */
    function fallthroughComment({ consequent }: Case, next: Case): Comment | undefined {
      const isOneBlock = consequent.length === 1 && consequent[0].type === "BlockStatement";
      return (isOneBlock ? [sourceCode.getLastToken(consequent[0])!, next] : [next])
        .flatMap((follower) => sourceCode.getCommentsBefore(follower).slice(-1))
        .find(({ value }) => pattern.test(value) && !DIRECTIVE.test(value));
    }

    /** An empty case directly above another is a second label for it. A line between them suggests missing code. */
    const isExtraLabel = (node: Case, next: Case): boolean =>
      node.consequent.length === 0 && (allowEmptyCase || next.loc.start.line <= node.loc.end.line + 1);

    return {
      ...flow.listeners,
      "SwitchCase:exit": (node) => previousCases.set(node.parent, { node, canReachEnd: flow.isReachable }),
      SwitchCase(node) {
        const previous = previousCases.get(node.parent);
        if (!previous) return;
        if (previous.canReachEnd) {
          if (isExtraLabel(previous.node, node) || fallthroughComment(previous.node, node)) return;
          context.report({ node, messageId: "fallsThrough", data });
        } else if (reportUnusedFallthroughComment) {
          const comment = fallthroughComment(previous.node, node);
          if (comment) context.report({ loc: comment.loc, messageId: "staleComment" });
        }
      },
    };
  },
});
