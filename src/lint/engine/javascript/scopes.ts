import { dependencyOf } from "../dependencies";
import { predates } from "../dialect";
import { guessChildKeys } from "../source-code/tree";
import type { Comment, NodeOf, VisitorKeys } from "../types/ast";
import type { Dialect } from "../types/config";
import type { Scope, ScopeManager, Variable } from "../types/scope";
import type { GlobalAccess, Globals } from "./globals";
import { toEdition, type JavaScriptSetup } from "./setup";

type EslintScope = typeof import("eslint-scope");

/** What `global` and `exported` comments say. */
export interface InlineVariables {
  globals: Map<string, { access: GlobalAccess; comments: Comment[] }>;
  exported: Set<string>;
}

function eslintScope(dialect: Dialect): EslintScope {
  return dependencyOf(dialect, "eslint-scope") as EslintScope;
}

export function analyzeScopes(
  ast: NodeOf<"Program">,
  { setup, dialect, visitorKeys }: { setup: JavaScriptSetup; dialect: Dialect; visitorKeys: VisitorKeys },
): ScopeManager {
  const { ecmaVersion, sourceType, parserOptions } = setup.languageOptions;
  const { globalReturn, impliedStrict, jsx } = parserOptions.ecmaFeatures ?? {};
  const options = {
    ignoreEval: true,
    nodejsScope: globalReturn,
    impliedStrict,
    ecmaVersion: toEdition(ecmaVersion),
    sourceType,
    childVisitorKeys: visitorKeys,
    fallback: guessChildKeys,
    jsx: jsx && dialect.major >= 10,
  };
  return eslintScope(dialect).analyze(ast as never, options as never) as unknown as ScopeManager;
}

/** For a scope manager from before `addGlobals`. */
function declareByHand(scope: Scope, names: string[], dialect: Dialect): void {
  const { Variable } = eslintScope(dialect);
  for (const name of names) {
    if (scope.set.has(name)) continue;
    const variable = new Variable(name, scope as never) as unknown as Variable;
    scope.variables.push(variable);
    scope.set.set(name, variable);
  }
  scope.through = scope.through.filter((reference) => {
    const variable = scope.set.get(reference.identifier.name);
    variable?.references.push(Object.assign(reference, { resolved: variable }));
    return !variable;
  });

  const { implicit } = scope;
  if (!implicit || predates(dialect, 9, 28, 0)) return;
  for (const { name } of implicit.variables) if (scope.set.has(name)) implicit.set.delete(name);
  implicit.variables = implicit.variables.filter(({ name }) => !scope.set.has(name));
  implicit.left &&= implicit.left.filter(({ identifier }) => !scope.set.has(identifier.name));
}

export function declareGlobals(
  scopeManager: ScopeManager,
  { configured, inline, dialect }: { configured: Globals; inline: InlineVariables; dialect: Dialect },
): void {
  const [scope] = scopeManager.scopes;
  const accessOf = (name: string) => inline.globals.get(name)?.access ?? configured.get(name);
  const onlyInline = [...inline.globals.keys()].filter((name) => !configured.has(name));
  const names = [...configured.keys(), ...onlyInline].filter((name) => accessOf(name) !== "off");
  if (dialect.major >= 10 && scopeManager.addGlobals) scopeManager.addGlobals(names);
  else declareByHand(scope, names, dialect);

  for (const name of names) {
    const variable = scope.set.get(name)!;
    const comments = inline.globals.get(name)?.comments;
    variable.eslintImplicitGlobalSetting = configured.get(name);
    variable.eslintExplicitGlobal = comments !== undefined;
    variable.eslintExplicitGlobalComments = comments;
    variable.writeable = accessOf(name) === "writable";
  }
  for (const name of inline.exported) {
    const variable = scope.set.get(name);
    if (variable) variable.eslintUsed = variable.eslintExported = true;
  }
}
