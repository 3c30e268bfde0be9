import type { Node, Scope, SourceCode } from "../../lint/engine";

const firstCalls = new WeakMap<Scope, number>();

/** Whether a hoisted function may use a variable of the declaration at `offset` before that declaration has run. */
export function mayBeUsedEarly(sourceCode: SourceCode, offset: number): boolean {
  const declaration = sourceCode.getNodeByRangeIndex(offset);
  if (!declaration) return false;
  return sourceCode
    .getDeclaredVariables(declaration)
    .some(
      ({ scope, references }) =>
        firstHoistedCall(scope) < declaration.range[1] && references.some(({ from }) => isHoisted(from, scope)),
    );
}

/** Whether code in `inner` is part of a function declaration inside `outer`. */
function isHoisted(inner: Scope, outer: Scope): boolean {
  for (let scope: Scope | null = inner; scope && scope !== outer; scope = scope.upper) {
    if (scope.block.type === "FunctionDeclaration") return true;
  }
  return false;
}

/** Where the scope's own code first calls one of its function declarations, or passes it to a call. */
function firstHoistedCall(scope: Scope): number {
  let first = firstCalls.get(scope);
  if (first !== undefined) return first;
  first = scope.variables
    .filter(({ defs }) => defs.some(({ type }) => type === "FunctionName"))
    .flatMap(({ references }) => references)
    .filter(({ from, identifier }) => isInCall(identifier) && !isHoisted(from, scope))
    .reduce((earliest, { identifier }) => Math.min(earliest, identifier.range[0]), Infinity);
  firstCalls.set(scope, first);
  return first;
}

function isInCall({ parent }: Node): boolean {
  const user = parent?.type === "MemberExpression" ? parent.parent : parent;
  return user?.type === "CallExpression" || user?.type === "NewExpression";
}
