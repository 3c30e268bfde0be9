import type { CodePath, CodePathSegment, Node, NodeOf, RuleListeners } from "../../../engine";
import { FlowTracker, spread } from "./tracker";

/** A `super()` call, a use of `this` or `super.x`, or a `return` with a value. */
export interface Step {
  kind: "call" | "use" | "return";
  node: Node;
  segments: readonly CodePathSegment[];
}

export interface DerivedConstructor {
  method: NodeOf<"MethodDefinition">;
  superClass: Node;
  /** In the order in which they run within a segment. */
  steps: Step[];
}

export const isSuperCall = (node: Node): boolean => node.type === "CallExpression" && node.callee.type === "Super";

export const isConstructor = (node: Node | null): node is NodeOf<"MethodDefinition"> =>
  node?.type === "MethodDefinition" && node.kind === "constructor";

/** Listeners that give `check` the steps of each constructor of a class with `extends`. */
export function onDerivedConstructor(check: (found: DerivedConstructor, codePath: CodePath) => void): RuleListeners {
  const flow = new FlowTracker({
    start({ parent: method }): DerivedConstructor | undefined {
      if (!isConstructor(method)) return undefined;
      const { superClass } = method.parent.parent as NodeOf<"ClassDeclaration">;
      return superClass ? { method, superClass, steps: [] } : undefined;
    },
    end: (found, codePath) => found && check(found, codePath),
  });
  const record = (kind: Step["kind"], node: Node) => flow.state?.steps.push({ kind, node, segments: flow.segments });
  return {
    ...flow.listeners,
    ThisExpression: (node) => record("use", node),
    Super: (node) => isSuperCall(node.parent) || record("use", node),
    "CallExpression:exit": (node) => isSuperCall(node) && record("call", node),
    "ReturnStatement:exit": (node) => node.argument && record("return", node),
  };
}

export const segmentsOf = (steps: Step[]): Set<CodePathSegment> => new Set(steps.flatMap(({ segments }) => segments));

/** The segments that some path enters without having passed through any of `calls`. */
export const enteredWithout = (codePath: CodePath, calls: Set<CodePathSegment>): Set<CodePathSegment> =>
  spread([codePath.initialSegment], (segment) => (calls.has(segment) ? [] : segment.nextSegments));

/** The segments that some path enters after it has passed through one of `calls`. */
export const enteredAfter = (calls: Set<CodePathSegment>): Set<CodePathSegment> =>
  spread(
    [...calls].flatMap(({ nextSegments }) => nextSegments),
    ({ nextSegments }) => nextSegments,
  );
