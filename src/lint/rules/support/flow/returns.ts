import type { FunctionNode, Node, NodeOf, RuleListeners } from "../../../engine";
import { FlowTracker } from "./tracker";

export interface FunctionExits {
  returns: NodeOf<"ReturnStatement">[];
  /** Whether some path runs off the end of a body in braces, and so returns `undefined`. */
  canReachEnd: boolean;
}

/** Listeners that tell `check` how each function can end. */
export function onFunctionExits(check: (node: FunctionNode, exits: FunctionExits) => void): RuleListeners {
  const flow = new FlowTracker({ start: (): FunctionExits["returns"] => [] });
  const leave = (node: Node & FunctionNode) =>
    check(node, { returns: flow.state, canReachEnd: flow.isReachable && node.body.type === "BlockStatement" });
  return {
    ...flow.listeners,
    ReturnStatement: (node) => flow.state.push(node),
    "FunctionExpression:exit": leave,
    "ArrowFunctionExpression:exit": leave,
  };
}
