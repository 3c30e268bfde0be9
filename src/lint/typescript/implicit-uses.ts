// A rule written for JavaScript calls a variable unused when nothing refers to it. TypeScript has more ways to use one.
import type { Scope, ScopeManager, Variable } from "../engine";
import type { LooseNode } from "./reshape";

/** Their variables are names in a signature, type parameters, or the members of an enum. */
const DESCRIBING_SCOPES = new Set(["conditionalType", "functionType", "mappedType", "tsEnum", "type"]);

function blockOf(scope: Scope): LooseNode {
  return scope.block as LooseNode;
}

function isAmbient(scope: Scope | null): boolean {
  return scope !== null && (blockOf(scope).declare === true || isAmbient(scope.upper));
}

/** Whether the scope only describes code: it has no statements that could use its variables. */
function onlyDescribes(scope: Scope): boolean {
  if (DESCRIBING_SCOPES.has(scope.type)) return true;
  return scope.type === "function" ? !blockOf(scope).body : scope.type === "tsModule" && isAmbient(scope);
}

/** The declarations in a scope that are used from outside it. */
function declarationsUsedElsewhere(scope: Scope): LooseNode[] {
  const block = blockOf(scope);
  const statements: LooseNode[] =
    block.type === "Program" ? block.body : scope.type === "tsModule" ? (block.body?.body ?? []) : [];
  return statements.flatMap((statement) => statement.declaration ?? (statement.declare ? statement : []));
}

function isUsedByItsDeclaration({ name, defs }: Variable): boolean {
  return defs.some(({ type, node, name: identifier }) => {
    const { decorators, params, type: nodeType } = node as LooseNode;
    // A decorator can register its class, and a type parameter can be there for the callers alone.
    if (type !== "Parameter") return decorators?.length > 0 || nodeType === "TSTypeParameter";
    const parameter = params.find(({ range }: LooseNode) => range[1] > identifier.range[0]);
    return name === "this" || parameter?.type === "TSParameterProperty" || parameter?.decorators?.length > 0;
  });
}

export function markImplicitUses(scopeManager: ScopeManager, isDeclarationFile: boolean): void {
  const markUsed = (variable: Variable) => {
    if (variable.defs.length > 0) variable.eslintUsed = true;
  };
  for (const scope of scopeManager.scopes) {
    const areAllUsed = isDeclarationFile || onlyDescribes(scope);
    scope.variables.filter((variable) => areAllUsed || isUsedByItsDeclaration(variable)).forEach(markUsed);
    if (areAllUsed) continue;
    // Declarations merge, so the exported one need not be a variable's first.
    for (const declaration of declarationsUsedElsewhere(scope)) {
      const variables = scopeManager.getDeclaredVariables(declaration as Scope["block"]);
      variables.filter((variable) => variable.scope === scope).forEach(markUsed);
    }
  }
}
