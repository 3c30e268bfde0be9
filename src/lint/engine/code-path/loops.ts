import type { Node, NodeOf } from "../types/ast";
import { walkCondition } from "./branches";
import { Arrivals, type Flow, type OpenSegments } from "./flow";
import { openTarget } from "./jumps";
import type { Construct, Constructs, Walker } from "./walker";

/** Walks a loop's test, and returns the places where it has passed. */
function walkTest(test: Node, breaks: Arrivals, walker: Walker): OpenSegments[] {
  const { truthy, falsy } = walkCondition(test, walker);
  if (!(test.type === "Literal" && test.value)) breaks.add(...falsy);
  return truthy;
}

function closeLoop(flow: Flow): void {
  const { breaks } = flow.targets.pop()!;
  if (breaks.isEmpty) flow.cutOff();
  else flow.continueFrom(breaks.places);
}

const forEach: Construct<NodeOf<"ForInStatement" | "ForOfStatement">> = (node, walker) => {
  const { flow } = walker;
  const before = flow.head;
  // The left side comes first in the source, but runs after the right side and before each turn.
  const left = flow.detach();
  const nextTurnOrEnd = (at: Node) => {
    flow.loop(flow.head, left, at);
    breaks.add(flow.head);
  };
  const breaks = openTarget(node, flow, nextTurnOrEnd);
  walker.walk(node.left);
  const afterLeft = flow.head;
  flow.continueFrom([before]);
  walker.walk(node.right);
  nextTurnOrEnd(node.body);
  flow.continueFrom([afterLeft]);
  walker.walk(node.body);
  nextTurnOrEnd(node);
  closeLoop(flow);
};

export const LOOPS: Constructs = {
  ForInStatement: forEach,
  ForOfStatement: forEach,

  WhileStatement(node, walker) {
    const { flow } = walker;
    const test = flow.continueFrom([...flow.besideHead, flow.head]);
    const repeat = (at: Node) => flow.loop(flow.head, test, at);
    flow.continueFrom(walkTest(node.test, openTarget(node, flow, repeat), walker));
    walker.walk(node.body);
    repeat(node);
    closeLoop(flow);
  },

  DoWhileStatement(node, walker) {
    const { flow } = walker;
    const continues = new Arrivals(flow);
    const breaks = openTarget(node, flow, () => continues.add(flow.head));
    const body = flow.continueFrom([flow.head]);
    walker.walk(node.body);
    if (!continues.isEmpty) flow.continueFrom([...continues.places, flow.head]);
    for (const passed of walkTest(node.test, breaks, walker)) flow.loop(passed, body, node);
    closeLoop(flow);
  },

  ForStatement(node, walker) {
    const { flow } = walker;
    const repeat = (at: Node) => flow.loop(flow.head, update ?? test ?? body, at);
    const breaks = openTarget(node, flow, repeat);
    if (node.init) walker.walk(node.init);
    const entries = [flow.head];
    const test = node.test && flow.continueFrom(entries);
    const passed = node.test && flow.after(walkTest(node.test, breaks, walker));
    const update = node.update && flow.detach();
    if (node.update) {
      walker.walk(node.update);
      if (test) flow.loop(flow.head, test, node.body);
      else entries.push(flow.head);
    }
    const body = (flow.head = passed ?? flow.after(entries));
    walker.walk(node.body);
    repeat(node);
    closeLoop(flow);
  },
};
