// Some findings are certain only if the file is all that there is. Those become warnings, or are dropped.
import type { LintMessage, Node, SourceCode } from "../../../lint/engine";

const MODULE_EXTENSION = /\.[cm][jt]s$/;
const MODULE_NAMES = new Set(["require", "module", "exports", "define"]);
const MODULE_STATEMENT = /^(?:Import|Export|TSImportEquals|TSExportAssignment)/;

/** A bundler puts values in place of such names. */
const BUILD_TIME_NAME = /^__\w+__$/;

const ABOUT_USE = new Set(["no-unused-vars", "no-unassigned-vars", "no-useless-assignment"]);
const ABOUT_KEYWORD = new Set(["prefer-const", "no-var"]);

/** The default config's messages for a file, without the errors that another file could prove wrong. */
export function softenGuesses(messages: LintMessage[], sourceCode: SourceCode, filename: string): LintMessage[] {
  if (messages.length === 0) return messages;
  const isScript = !MODULE_EXTENSION.test(filename) && !hasModuleSyntax(sourceCode);
  return messages.flatMap((message) => {
    const { ruleId, line, column } = message;
    if (ruleId !== "no-undef" && !ABOUT_USE.has(ruleId!) && !ABOUT_KEYWORD.has(ruleId!)) return message;
    const node = sourceCode.getNodeByRangeIndex(sourceCode.getIndexFromLoc({ line, column: column - 1 }));
    const warning: LintMessage = { ...message, severity: 1 };
    if (!node) return message;
    if (ruleId === "no-undef") return isScript || BUILD_TIME_NAME.test(sourceCode.getText(node)) ? warning : message;
    if (!(isScript && isTopLevel(node, sourceCode)) && !isExportedFromNamespace(node)) return message;
    return ABOUT_KEYWORD.has(ruleId!) ? [] : warning;
  });
}

/** Scripts with none share their top-level names with each other, and with the page. */
function hasModuleSyntax({ ast, scopeManager }: SourceCode): boolean {
  if (ast.body.some(({ type }) => MODULE_STATEMENT.test(type))) return true;
  const isOwn = (name: string) => scopeManager.scopes.some(({ set }) => set.get(name)?.defs.length);
  return scopeManager.scopes.some(({ references }) =>
    references.some(({ identifier: { name } }) => MODULE_NAMES.has(name) && !isOwn(name)),
  );
}

/** Whether a node names or declares a variable of the file's outermost scope. */
function isTopLevel(node: Node, sourceCode: SourceCode): boolean {
  const top = sourceCode.scopeManager.acquire(sourceCode.ast, true)?.variables ?? [];
  const declared = sourceCode.getDeclaredVariables(node);
  return top.some(
    (variable) =>
      declared.includes(variable) ||
      variable.identifiers.some((identifier) => identifier === node) ||
      variable.references.some(({ identifier }) => identifier === node),
  );
}

/** Unlike a module's, a namespace's exported variables can be assigned from outside. */
function isExportedFromNamespace(node: Node): boolean {
  let declaration: Node | null | undefined = node;
  while (declaration && declaration.type !== "VariableDeclaration") declaration = declaration.parent;
  const statement = declaration?.parent;
  return statement?.type === "ExportNamedDeclaration" && (statement.parent?.type as string) === "TSModuleBlock";
}
