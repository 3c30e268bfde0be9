import { defineRule, type Fix, type Node, type NodeOf, type Token } from "../engine";
import { isBuiltin } from "./support/builtins";
import { countParentheses } from "./support/parentheses";
import { precedence, precedenceOf } from "./support/precedence";
import { BOOLEAN, objectOf } from "./support/schemas";
import { canTouch, hasComments } from "./support/tokens";

interface Options {
  enforceForInnerExpressions?: boolean;
  enforceForLogicalOperands?: boolean;
}

const isNegation = (node: Node): node is NodeOf<"UnaryExpression"> & { operator: "!" } =>
  node.type === "UnaryExpression" && node.operator === "!";

/** Whether `operand` needs parentheses to take the place of `cast`, which has none of its own. */
function bindsTooLoosely(operand: Node, cast: Node): boolean {
  const { parent } = cast;
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression":
      return operand.type === "SequenceExpression";
    case "ConditionalExpression":
      return precedence(operand) <= precedenceOf(parent.test === cast ? parent.type : "SequenceExpression");
    case "UnaryExpression":
      return precedence(operand) < precedence(parent);
    case "LogicalExpression":
      if (operand.type === "LogicalExpression" && (operand.operator === "??") !== (parent.operator === "??"))
        return true;
      return precedence(operand) < precedence(parent) + (parent.right === cast ? 1 : 0);
    default:
      return false;
  }
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow converting a value to a boolean where that happens anyway",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-extra-boolean-cast",
    },
    fixable: "code",
    reach: "node",
    schema: [
      { anyOf: [objectOf({ enforceForInnerExpressions: BOOLEAN }), objectOf({ enforceForLogicalOperands: BOOLEAN })] },
    ],
    defaultOptions: [{} as Options],
    messages: { redundant: "This value is converted to a boolean anyway. Remove `{{cast}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ enforceForInnerExpressions: inner, enforceForLogicalOperands: logical }] = context.options;

    function isUsedAsBoolean(node: Node): boolean {
      const { parent } = node;
      switch (parent.type) {
        case "IfStatement":
        case "WhileStatement":
        case "DoWhileStatement":
        case "ForStatement":
          return parent.test === node;
        case "CallExpression":
        case "NewExpression":
          return parent.arguments[0] === node && isBuiltin(sourceCode, parent.callee, "Boolean");
        case "ConditionalExpression":
          return parent.test === node || (inner === true && isUsedAsBoolean(parent));
        case "LogicalExpression":
          return (
            Boolean(parent.operator === "??" ? inner && parent.right === node : inner || logical) &&
            isUsedAsBoolean(parent)
          );
        case "SequenceExpression":
          return inner === true && parent.expressions.at(-1) === node && isUsedAsBoolean(parent);
        case "ChainExpression":
          return isUsedAsBoolean(parent);
        default:
          return isNegation(parent);
      }
    }

    function replace(node: Node, text: string, firstToken: Token): Fix {
      const before = sourceCode.getTokenBefore(node);
      const wouldMerge = before?.range[1] === node.range[0] && !canTouch(before, firstToken);
      return { range: node.range, text: wouldMerge ? ` ${text}` : text };
    }

    function unwrap(cast: Node, operand: Node): Fix | null {
      if (hasComments(sourceCode, cast) || operand.type === "SpreadElement") return null;
      const text = sourceCode.getText(operand);
      const place = cast.parent.type === "ChainExpression" ? cast.parent : cast;
      // The parentheses of `Boolean(cast)` belong to the call.
      const isArgument = "arguments" in place.parent && (place.parent.arguments as Node[]).length === 1;
      const hasOwnParentheses = countParentheses(sourceCode, place) > Number(isArgument);
      if (!hasOwnParentheses && bindsTooLoosely(operand, place)) return { range: cast.range, text: `(${text})` };
      return replace(cast, text, sourceCode.getFirstToken(operand)!);
    }

    function fixCall(call: NodeOf<"CallExpression">): Fix | null {
      if (call.arguments.length > 0) return call.arguments.length === 1 ? unwrap(call, call.arguments[0]) : null;
      const [replaced, value] = isNegation(call.parent) ? [call.parent, "true"] : [call, "false"];
      return hasComments(sourceCode, replaced)
        ? null
        : replace(replaced, value, sourceCode.getFirstToken(call.callee)!);
    }

    return {
      UnaryExpression(node) {
        if (!isNegation(node) || !isNegation(node.argument) || !isUsedAsBoolean(node)) return;
        const operand = node.argument.argument;
        context.report({ node, messageId: "redundant", data: { cast: "!!" }, fix: () => unwrap(node, operand) });
      },
      CallExpression(node) {
        if (!isBuiltin(sourceCode, node.callee, "Boolean") || !isUsedAsBoolean(node)) return;
        context.report({ node, messageId: "redundant", data: { cast: "Boolean()" }, fix: () => fixCall(node) });
      },
    };
  },
});
