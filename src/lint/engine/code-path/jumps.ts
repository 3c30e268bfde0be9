import type { Node, NodeOf } from "../types/ast";
import { Arrivals, type Flow, type JumpTarget, type OpenSegments } from "./flow";
import { HOLD, type Construct, type Constructs, type Walker } from "./walker";

const BREAKABLE = /^(?:While|DoWhile|For|ForIn|ForOf|Switch)Statement$/;

export function openTarget(node: Node, flow: Flow, onContinue?: JumpTarget["onContinue"]): Arrivals {
  const label = node.parent.type === "LabeledStatement" ? node.parent.label.name : undefined;
  const breaks = new Arrivals(flow);
  flow.targets.push({ label, isBreakable: true, breaks, onContinue });
  return breaks;
}

/** Ends a statement that is also left by running off its end. */
function closeOpenEnded(flow: Flow): void {
  const { breaks } = flow.targets.pop()!;
  if (!breaks.isEmpty) flow.continueFrom([...breaks.places, flow.head]);
}

function jump<Of extends Node>(leave: (node: Of, flow: Flow) => void): Construct<Of> {
  return (node, walker) => {
    const { flow } = walker;
    walker.walkRest();
    flow.announce(node);
    if (flow.isReachable) {
      leave(node, flow);
      flow.cutOff();
    }
    return HOLD;
  };
}

function walkCases(cases: NodeOf<"SwitchCase">[], breaks: Arrivals, walker: Walker): void {
  const { flow } = walker;
  let fallingIn = flow.besideHead;
  let tested: OpenSegments | undefined;
  let defaultTest: OpenSegments | undefined;
  let defaultBody: OpenSegments | undefined;
  flow.besideHead = [];
  for (const switchCase of cases) {
    if (tested) flow.continueFrom([tested]);
    walker.walk(switchCase, ({ test, consequent }) => {
      if (test) walker.walk(test);
      tested = flow.head;
      const body = flow.continueFrom([...fallingIn, tested]);
      if (!test) defaultTest = tested;
      if (defaultTest && consequent.length > 0) defaultBody ??= body;
      walker.walkRest();
      return flow.isReachable ? HOLD : undefined;
    });
    fallingIn = [flow.head];
  }

  breaks.add(flow.head);
  if (!cases.at(-1)!.test) return;
  if (!defaultBody) return breaks.add(tested!);
  // A `default` in the middle runs only when the cases after it have failed too.
  flow.disconnect(defaultTest!, defaultBody);
  flow.loop(tested!, defaultBody, cases[0].parent);
}

export const JUMPS: Constructs = {
  ReturnStatement: jump((_node, flow) => flow.returns.add(flow.head)),
  ThrowStatement: jump((_node, flow) => flow.throws.add(flow.head)),

  BreakStatement: jump(({ label }, flow) => {
    const target = flow.targets.findLast((each) => (label ? each.label === label.name : each.isBreakable));
    target?.breaks.add(flow.head);
  }),

  ContinueStatement: jump((node, flow) => {
    const target = flow.targets.findLast((each) => each.onContinue && (!node.label || each.label === node.label.name));
    target?.onContinue!(node);
  }),

  LabeledStatement(node, walker) {
    if (BREAKABLE.test(node.body.type)) return;
    const { flow } = walker;
    flow.targets.push({ label: node.label.name, isBreakable: false, breaks: new Arrivals(flow) });
    walker.walkRest();
    closeOpenEnded(flow);
  },

  SwitchStatement(node, walker) {
    const { flow } = walker;
    const breaks = openTarget(node, flow);
    walker.walk(node.discriminant);
    if (node.cases.some(({ test }) => test)) {
      const { besideHead } = flow;
      walkCases(node.cases, breaks, walker);
      flow.besideHead = besideHead;
      flow.targets.pop();
      flow.continueFrom(breaks.places);
      return;
    }
    for (const onlyDefault of node.cases) {
      walker.walk(onlyDefault, () => {
        walker.walkRest();
        return flow.isReachable ? HOLD : undefined;
      });
    }
    closeOpenEnded(flow);
  },
};
