import type { Located, Node, Reference, Scope, ScopeManager, SourceCode, SourceLocation, Variable } from "../../engine";
import { locationOf } from "./tokens";

const referenceIndexes = new WeakMap<ScopeManager, Map<Node, Reference>>();

/** The reference that an identifier makes, if it makes one. */
export function referenceAt({ scopeManager }: SourceCode, identifier: Node): Reference | undefined {
  let index = referenceIndexes.get(scopeManager);
  if (!index) {
    index = new Map();
    for (const scope of scopeManager.scopes) {
      for (const reference of scope.references) index.set(reference.identifier, reference);
    }
    referenceIndexes.set(scopeManager, index);
  }
  return index.get(identifier);
}

/** The variable that a name means in a scope. */
export function findVariable(innermost: Scope | null, name: string): Variable | undefined {
  for (let scope = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** Whether the variable is the second binding of a class's name, which only the class itself sees. */
export const isInnerClassName = ({ scope, identifiers }: Variable): boolean =>
  scope.type === "class" && "id" in scope.block && scope.block.id === identifiers[0];

/** Where the `global` comments that declare a variable name it. */
export function globalCommentLocations(sourceCode: SourceCode, variable: Variable): SourceLocation[] {
  const { name, eslintExplicitGlobalComments: comments = [] } = variable;
  return comments.map(({ value, range, loc }) => {
    const words = [...value.matchAll(/(?<=[\s,])[^\s,:]+/g)];
    const directiveStart = value.search(/\S/);
    const word = words.find((match) => match[0] === name && match.index > directiveStart);
    if (!word) return loc;
    const start = range[0] + "/*".length + word.index;
    return locationOf(sourceCode, start, start + name.length);
  });
}

export const contains = (outer: Located, inner: Located): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

/** Whether the reference reads a value at run time, which one in a type, such as `typeof a`, does not. */
export const isValueRead = (reference: Reference): boolean =>
  reference.isRead() &&
  reference.isValueReference !== false &&
  !/^TS(TypeQuery|QualifiedName)$/.test(reference.identifier.parent.type);
