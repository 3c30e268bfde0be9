import { predates } from "../dialect";
import type { Node, NodeOf } from "../types/ast";
import { shortCircuit } from "./branches";
import { Arrivals, halves, type Flow } from "./flow";
import { HOLD, type Construct, type Constructs, type Walker } from "./walker";

/** Of all that might throw in a `try` block, only the first thing and the block's end get an edge. */
function mayThrow(flow: Flow): void {
  if (flow.tryBlockThrows?.isEmpty && flow.isReachable) {
    flow.tryBlockThrows.add(flow.head);
    flow.continueFrom([flow.head]);
  }
}

const operation: Construct = (_node, walker) => {
  walker.walkRest();
  mayThrow(walker.flow);
};

function isEvaluated(identifier: Node): boolean {
  const { parent } = identifier;
  switch (parent.type) {
    case "ArrayPattern":
    case "BreakStatement":
    case "CatchClause":
    case "ContinueStatement":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
    case "ImportSpecifier":
    case "LabeledStatement":
    case "RestElement":
      return false;
    case "ClassDeclaration":
    case "ClassExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "VariableDeclarator":
      return parent.id !== identifier;
    case "MethodDefinition":
    case "Property":
    case "PropertyDefinition":
      return parent.key !== identifier || parent.computed || (parent.type === "Property" && parent.shorthand);
    default:
      return true;
  }
}

function walkCatch(handler: NodeOf<"CatchClause">, thrown: Arrivals, walker: Walker): void {
  const { flow } = walker;
  const { head, besideHead } = flow;
  flow.besideHead = [head];
  flow.continueFrom([...thrown.places, head]);
  walker.walk(handler);
  flow.besideHead = besideHead;
}

function walkTry({ block, handler, finalizer }: NodeOf<"TryStatement">, walker: Walker): void {
  const { flow } = walker;
  const { returns, throws, tryBlockThrows, besideHead } = flow;
  const returned = new Arrivals(flow);
  let thrown = new Arrivals(flow);
  if (finalizer) flow.returns = returned;
  flow.throws = flow.tryBlockThrows = thrown;
  walker.walk(block);

  const afterBlock = flow.head;
  if (handler) {
    const caught = thrown;
    thrown = new Arrivals(flow);
    flow.throws = finalizer ? thrown : throws;
    flow.tryBlockThrows = finalizer ? (predates(walker.dialect, 10, 4, 1) ? undefined : thrown) : tryBlockThrows;
    walkCatch(handler, caught, walker);
  }
  const afterLastBlock = flow.head;
  if (handler) flow.continueFrom([afterBlock, afterLastBlock]);
  Object.assign(flow, { returns, throws, tryBlockThrows });
  if (!finalizer || (returned.isEmpty && thrown.isEmpty)) return;

  flow.head = [...flow.after([flow.head]), ...flow.after([afterLastBlock, ...returned.places, ...thrown.places])];
  flow.besideHead = [];
  walker.walk(finalizer);
  const [carryingOn, leaving] = halves(flow.head);
  if (!returned.isEmpty) returns.add(leaving);
  if (!thrown.isEmpty) throws.add(leaving);
  Object.assign(flow, { head: carryingOn, besideHead });
}

export const EXCEPTIONS: Constructs = {
  TryStatement: walkTry,
  ImportExpression: operation,
  NewExpression: operation,

  Identifier(node, walker) {
    if (!isEvaluated(node)) return;
    operation(node, walker);
    return HOLD;
  },

  YieldExpression(node, walker) {
    const { flow } = walker;
    if (predates(walker.dialect, 10, 2, 1)) return operation(node, walker);
    walker.walkRest();
    if (!flow.isReachable) return;
    // A paused generator can be made to return or to throw.
    flow.returns.add(flow.head);
    flow.throws.add(flow.head);
    flow.continueFrom([flow.head]);
  },

  MemberExpression(node, walker) {
    if (node.optional) {
      walker.advanceTo(node.property);
      shortCircuit(walker);
    }
    operation(node, walker);
  },

  CallExpression(node, walker) {
    const isOptional = (node as { optional?: boolean }).optional;
    const [firstArgument] = node.arguments;
    if (isOptional && firstArgument) {
      walker.advanceTo(firstArgument);
      shortCircuit(walker);
    }
    operation(node, walker);
    if (!isOptional || firstArgument) return;
    walker.flow.announce(node);
    shortCircuit(walker);
    return HOLD;
  },
};
