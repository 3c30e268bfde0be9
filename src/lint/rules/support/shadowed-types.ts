// What `no-shadow` must know about TypeScript's declarations.
import type { Node, Scope, Variable } from "../../engine";
import { isGlobalAugmentation } from "./ambient";

const SIGNATURE =
  /^TS(\w+Signature(Declaration)?|(Constructor|Function)Type|DeclareFunction|EmptyBodyFunctionExpression)$/;

const importsType = (node: Node | null | undefined): boolean =>
  !!node && "importKind" in node && node.importKind === "type";

const isTypeImport = ({ defs: [definition] }: Variable): boolean =>
  definition?.type === "ImportBinding" && (importsType(definition.node) || importsType(definition.parent));

export const isValue = (variable: Variable): boolean =>
  variable.defs.length === 0 || (variable.isValueVariable !== false && !isTypeImport(variable));

/** Whether a function with no body, or the type of a function, declares the variable. */
export const isInSignature = ({ defs }: Variable): boolean => defs.some(({ node }) => SIGNATURE.test(node.type));

export const isDeclared = ({ defs }: Variable): boolean =>
  defs.some(({ node, parent }) => [node, parent].some((holder) => holder && "declare" in holder && holder.declare));

export function isHarmlessInTypeScript(inner: Variable, outer: Variable): boolean {
  return (
    inner.name === "this" ||
    isInGlobalAugmentation(inner.scope) ||
    isStaticTypeParameter(inner) ||
    augmentsImport(inner, outer)
  );
}

const isInGlobalAugmentation = (scope: Scope | null): boolean =>
  scope !== null && (isGlobalAugmentation(scope.block) || isInGlobalAugmentation(scope.upper));

/** A static method cannot use its class's type parameters, so it has to declare them again. */
function isStaticTypeParameter({ defs: [{ node }] }: Variable): boolean {
  if (node.type !== "TSTypeParameter") return false;
  const member = node.parent.parent.parent;
  return "static" in member && member.static === true;
}

/** Whether `inner` is in `declare module "a"`, and `outer` is the same type imported from "a". */
function augmentsImport(inner: Variable, outer: Variable): boolean {
  let { scope } = inner;
  while (scope.upper && scope.type !== "tsModule") scope = scope.upper;
  const { block } = scope;
  if (block.type !== "TSModuleDeclaration" || !isTypeImport(outer)) return false;
  const declaration = outer.defs[0].parent;
  const id = block.id as Node;
  return declaration?.type === "ImportDeclaration" && id.type === "Literal" && id.value === declaration.source.value;
}
