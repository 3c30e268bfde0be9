import { defineRule, type CodePath, type CodePathSegment, type Node } from "../engine";
import {
  enteredAfter,
  enteredWithout,
  onDerivedConstructor,
  segmentsOf,
  type DerivedConstructor,
} from "./support/flow/super-calls";
import { isIdentifier } from "./support/nodes";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require one `super()` call on every path through a derived class's constructor",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/constructor-super",
    },
    reach: "function",
    schema: [],
    messages: {
      never: "This constructor never calls `super()`, so `new` will throw. Call `super()` first.",
      notAlways: "Some paths through this constructor do not call `super()`, and will throw. Call it on every path.",
      twice: "`super()` may already have been called, and a second call throws. Call it once on each path.",
      notConstructor:
        "`super()` will throw, because this class does not extend a constructor. Correct the `extends` clause.",
    },
  },
  create(context) {
    function checkCalls({ superClass, steps }: DerivedConstructor): void {
      const calls = steps.filter(({ kind, segments }) => kind === "call" && segments.length > 0);
      const afterCall = enteredAfter(segmentsOf(calls));
      for (const { node, segments } of calls) {
        if (segments.some((segment) => afterCall.has(segment))) context.report({ node, messageId: "twice" });
        else if (!canBeConstructor(superClass)) context.report({ node, messageId: "notConstructor" });
        for (const segment of segments) afterCall.add(segment);
      }
    }

    function checkPaths({ method, steps }: DerivedConstructor, codePath: CodePath): void {
      // A constructor that returns an object of its own needs no `this`.
      const satisfied = segmentsOf(steps.filter(({ kind }) => kind !== "use"));
      const unsatisfied = enteredWithout(codePath, satisfied);
      const throws = (segment: CodePathSegment) => unsatisfied.has(segment) && !satisfied.has(segment);
      if (!codePath.returnedSegments.some(throws)) return;
      context.report({ node: method, messageId: satisfied.size > 0 ? "notAlways" : "never" });
    }

    return onDerivedConstructor((found, codePath) => {
      checkPaths(found, codePath);
      checkCalls(found);
    });
  },
});

const NEVER_CONSTRUCTORS =
  /^(Literal|TemplateLiteral|(Array|ArrowFunction|Binary|Import|Object|Unary|Update)Expression)$/;

function canBeConstructor(node: Node): boolean {
  switch (node.type) {
    case "AssignmentExpression":
    case "LogicalExpression":
      if (/^(\|\||\?\?)/.test(node.operator)) return canBeConstructor(node.left) || canBeConstructor(node.right);
      return /^(=|&&)/.test(node.operator) && canBeConstructor(node.right);
    case "ConditionalExpression":
      return canBeConstructor(node.consequent) || canBeConstructor(node.alternate);
    case "SequenceExpression":
      return canBeConstructor(node.expressions.at(-1)!);
    default:
      return !NEVER_CONSTRUCTORS.test(node.type) && !isIdentifier(node, "undefined");
  }
}
