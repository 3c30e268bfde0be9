import { appendTo } from "../../shared/text";
import { defineRule, type CodePathSegment, type Node, type Reference, type Scope, type Variable } from "../engine";
import { deadWrites, SegmentOrder, type Access } from "./support/flow/liveness";
import { FlowTracker } from "./support/flow/tracker";
import { isFunction } from "./support/functions";
import { isStatementList } from "./support/nodes";
import { patternOwner, patternTargets } from "./support/patterns";
import { contains, isValueRead, referenceAt } from "./support/scopes";

/** What one function does with its own variables. */
interface Usage {
  owner: Node;
  accesses: Map<Variable, Access[]>;
  segments: CodePathSegment[];
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning a value that is never read",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-useless-assignment",
    },
    reach: "function",
    schema: [],
    messages: {
      unread:
        "The value given to `{{name}}` here is never read: it is overwritten or goes out of scope first. Remove it, or use it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const flow = new FlowTracker<Usage>({
      start: (owner) => ({ owner, accesses: new Map(), segments: [] }),
      enterSegment: (usage, segment) => usage.segments.push(segment),
      end: check,
    });

    function record({ identifier, resolved }: Reference, kind: Access["kind"]): void {
      const { owner, accesses } = flow.state;
      if (!resolved || ownerOf(resolved.scope) !== owner) return;
      const access = { identifier, kind, segments: flow.segments };
      appendTo(accesses, resolved, access);
    }

    function recordRead(node: Node): void {
      const reference = referenceAt(sourceCode, node);
      if (reference?.isRead()) record(reference, "read");
    }

    /** A write takes effect after its value is computed, so it is recorded when the whole assignment has been visited. */
    function recordWrites(pattern: Node): void {
      for (const target of patternTargets(pattern)) {
        const reference = referenceAt(sourceCode, target);
        if (!reference?.resolved || target.parent.type.startsWith("TS")) continue;
        const later = target === pattern ? [] : accessesLaterInPattern(reference.resolved, target, pattern);
        // In `[a, b = a] = c` the value is read at once.
        if (later.length === 0) record(reference, "write");
        else if (later.every(({ kind }) => kind !== "read")) record(reference, "weak write");
      }
    }

    function accessesLaterInPattern(variable: Variable, target: Node, pattern: Node): Access[] {
      const list = flow.state.accesses.get(variable) ?? [];
      const firstInPattern = list.findLastIndex(({ identifier }) => identifier.range[0] < target.range[0]) + 1;
      return list.slice(firstInPattern).filter(({ identifier }) => contains(pattern, identifier));
    }

    function check({ accesses, segments }: Usage): void {
      const order = new SegmentOrder(segments);
      for (const [variable, list] of accesses) {
        if (isPlainlyUsed(list) || !isReadOnlyHere(variable, list)) continue;
        for (const { identifier } of deadWrites(list, order)) {
          if (!isInTryBlock(identifier))
            context.report({ node: identifier, messageId: "unread", data: { name: variable.name } });
        }
      }
    }

    return {
      ...flow.listeners,
      Identifier: recordRead,
      JSXIdentifier: recordRead,
      "VariableDeclarator:exit": (node) => node.init && recordWrites(node.id),
      "AssignmentExpression:exit": (node) => recordWrites(node.left),
      "UpdateExpression:exit": (node) => recordWrites(node.argument),
    };
  },
});

/** The node of the code path that a scope's variables belong to. A namespace has no code path of its own. */
const ownerOf = ({ variableScope }: Scope): Node =>
  variableScope.type === "tsModule" ? ownerOf(variableScope.upper!) : variableScope.block;

/** The common case, which needs no search: the only write is a declaration, and a later statement of its block reads it. */
function isPlainlyUsed([first, ...rest]: Access[]): boolean {
  if (rest.some(({ kind }) => kind !== "read")) return false;
  if (first.kind === "read") return true;
  const declarator = patternOwner(first.identifier);
  if (declarator.type !== "VariableDeclarator") return false;
  const block = declarator.parent.parent;
  return (
    isStatementList(block) &&
    rest.some(({ identifier, segments }) => segments.length > 0 && contains(block, identifier))
  );
}

/** Whether the variable is read, and not by a closure, a type or another file, which could see any of its values. */
function isReadOnlyHere(variable: Variable, accesses: Access[]): boolean {
  const { references, defs, scope, eslintUsed } = variable;
  if (eslintUsed || (scope.type === "global" && defs.length === 0)) return false;
  const reads = references.filter((reference) => reference.isRead());
  if (reads.length === 0 || reads.length > accesses.filter(({ kind }) => kind === "read").length) return false;
  const isExported = ({ parent }: Node) => parent.type.startsWith("Export");
  if (defs.some(({ type, node }) => type !== "Parameter" && isExported(type === "Variable" ? node.parent : node)))
    return false;
  return reads.every((reference) => isValueRead(reference) && !isExported(reference.identifier));
}

/** Any call in a `try` block may throw, and so take the value to a `catch` or beyond. */
function isInTryBlock(node: Node): boolean {
  for (let inner = node; inner.parent && !isFunction(inner) && inner.type !== "StaticBlock"; inner = inner.parent) {
    if (inner.parent.type === "TryStatement" && inner.parent.block === inner) return true;
  }
  return false;
}
