import type { Node, NodeOf } from "../types/ast";
import type { OpenSegments } from "./flow";
import type { Construct, Constructs, Walker } from "./walker";

/** The places where an expression is known to have each kind of value. */
interface Outcomes {
  truthy: OpenSegments[];
  falsy: OpenSegments[];
  nullish: OpenSegments[];
}

type Logical = NodeOf<"LogicalExpression" | "AssignmentExpression">;

/** For each operator, the outcome of the left side on which the right side runs. */
const RUNS_RIGHT = new Map<string, keyof Outcomes>([
  ["&&", "truthy"],
  ["&&=", "truthy"],
  ["||", "falsy"],
  ["||=", "falsy"],
  ["??", "nullish"],
  ["??=", "nullish"],
]);

function isLogical(node: Node): node is Logical {
  return (node.type === "LogicalExpression" || node.type === "AssignmentExpression") && RUNS_RIGHT.has(node.operator);
}

/** Walks a condition. The branches of `&&`, `||` and `??` stay apart, for the caller to route. */
export function walkCondition(node: Node, walker: Walker): Outcomes {
  if (isLogical(node)) {
    let outcomes!: Outcomes;
    walker.walk(node, () => void (outcomes = walkOperands(node, walker)));
    return outcomes;
  }
  walker.walk(node);
  const { head } = walker.flow;
  return { truthy: [head], falsy: [head], nullish: [head] };
}

function walkOperands(node: Logical, walker: Walker): Outcomes {
  const runsRight = RUNS_RIGHT.get(node.operator)!;
  const outcomes = walkCondition(node.left, walker);
  walker.flow.continueFrom(outcomes[runsRight]);
  outcomes[runsRight] = [];
  if (runsRight === "falsy" && !isLogical(node.left)) outcomes.nullish = [];
  const right = walkCondition(node.right, walker);
  outcomes.truthy.push(...right.truthy);
  outcomes.falsy.push(...right.falsy);
  outcomes.nullish.push(...right.nullish);
  return outcomes;
}

const logical: Construct<Logical> = (node, walker) => {
  if (!isLogical(node)) return;
  const { truthy, falsy } = walkOperands(node, walker);
  walker.flow.continueFrom([...truthy, ...falsy]);
};

const conditional: Construct<NodeOf<"IfStatement" | "ConditionalExpression">> = (node, walker) => {
  const { flow } = walker;
  const { truthy, falsy } = walkCondition(node.test, walker);
  flow.continueFrom(truthy);
  walker.walk(node.consequent);
  const afterConsequent = flow.head;
  if (node.alternate) {
    flow.continueFrom(falsy);
    walker.walk(node.alternate);
  }
  flow.continueFrom([afterConsequent, ...(node.alternate ? [flow.head] : falsy)]);
};

/** At a `?.`, the rest of the chain may be skipped. */
export function shortCircuit({ flow }: Walker): void {
  if (!flow.shortCircuits) return;
  flow.shortCircuits.push(flow.head);
  flow.continueFrom([flow.head]);
}

export const BRANCHES: Constructs = {
  LogicalExpression: logical,
  AssignmentExpression: logical,
  IfStatement: conditional,
  ConditionalExpression: conditional,

  ChainExpression(_node, walker) {
    const { flow } = walker;
    const outer = flow.shortCircuits;
    const skips: OpenSegments[] = (flow.shortCircuits = []);
    walker.walkRest();
    flow.shortCircuits = outer;
    if (skips.length > 0) flow.continueFrom([...skips, flow.head]);
  },

  AssignmentPattern(node, walker) {
    const { flow } = walker;
    walker.advanceTo(node.right);
    const withoutDefault = flow.head;
    flow.continueFrom([withoutDefault]);
    walker.walkRest();
    flow.continueFrom([withoutDefault, flow.head]);
  },
};
