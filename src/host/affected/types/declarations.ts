// Splits a file into its top-level declarations, each with the names that it gives a meaning.
import type ts from "typescript";
import { specifiersOf, type Compiler } from "./compiler";
import {
  contains,
  docTagsBefore,
  forEachNodeThatTypes,
  isTypeScript,
  reassignedInFunctions,
  type Syntax,
} from "./signature";

// Besides local names, there are these. None is an identifier.
export const exported = (name: string) => `export ${name}`;
export const exportNameIn = (name: string) => (name.startsWith("export ") ? name.slice("export ".length) : undefined);
/** As an import's name: the whole module. As an export's: any of them. */
export const WHOLE_MODULE = "*";
/** What every file sees without importing it. */
export const GLOBALS = "(globals)";
/** Changes whenever one of the file's exports does. */
export const SOME_EXPORT = "(some export)";
/** The top-level code, which narrows the types of the variables that later declarations read. */
const CONTROL_FLOW = "(control flow)";
const moduleNamed = (specifier: ts.StringLiteralLike) => `(module ${specifier.text})`;

export interface Declaration {
  names: string[];
  /** Its code. The text of an import or export is that of its own part of the statement. */
  node?: ts.Node;
  /** What else its meaning depends on, as text. */
  details?: string;
  /** Names that it depends on without mentioning them. */
  implicitUses?: string[];
  /** The export of another module that it stands for. */
  imports?: { specifier: ts.StringLiteralLike; name: string };
}

export interface FileDeclarations {
  declarations: Declaration[];
  /** The specifiers of `export * from`. */
  reexports: ts.StringLiteralLike[];
}

export function declarationsOf({ ts, file }: Syntax): FileDeclarations {
  const { commonJsModuleIndicator, jsGlobalAugmentations } = file as unknown as Record<string, unknown>;
  const isJson = file.fileName.endsWith(".json");
  const isScript = !isJson && !ts.isExternalModule(file) && !commonJsModuleIndicator;
  const declarations: Declaration[] = [];
  const reexports: ts.StringLiteralLike[] = [];
  const specifiers = specifiersOf(ts, file);

  if (!isTypeScript(file)) {
    // JavaScript declares through assignments and comments too, so it is taken whole.
    const names = [exported(WHOLE_MODULE), ...(isScript || jsGlobalAugmentations ? [GLOBALS] : [])];
    const implicitUses = specifiers.map(moduleNamed);
    const details = isJson ? file.text : reassignedInFunctions(ts, file).join();
    declarations.push({ names, details, ...(!isJson && { node: file, implicitUses }) });
    return { declarations: [...declarations, ...specifiers.map(wholeModule)], reexports };
  }

  const pragmas = file.text.match(/@jsx\w*\s+\S+/g) ?? [];
  // Without such a statement, a declaration file exports all that it declares.
  const listsExports =
    file.isDeclarationFile &&
    file.statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each));
  declarations.push({ names: [exported(WHOLE_MODULE)], details: [isScript, listsExports, ...pragmas].join() });
  for (const name of reassignedInFunctions(ts, file)) declarations.push({ names: [name], details: "reassigned" });
  let statementsRun = 0;
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) declarations.push(...importsIn(ts, statement));
    else if (ts.isExportDeclaration(statement) && statement.exportClause)
      declarations.push(...exportsIn(ts, statement));
    else if (ts.isExportDeclaration(statement)) reexports.push(statement.moduleSpecifier as ts.StringLiteral);
    else {
      const declaration = declarationIn(ts, statement, isScript);
      if (declaration.implicitUses?.includes(CONTROL_FLOW)) declaration.details = `after ${statementsRun}`;
      if (declaration.names.includes(CONTROL_FLOW)) statementsRun++;
      declarations.push(declaration);
    }
  }
  const isInline = ({ parent }: ts.Node) =>
    !(ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) || parent.parent !== file;
  return { declarations: [...declarations, ...specifiers.filter(isInline).map(wholeModule)], reexports };
}

function wholeModule(specifier: ts.StringLiteralLike): Declaration {
  return { names: [moduleNamed(specifier)], imports: { specifier, name: WHOLE_MODULE } };
}

/** The statement's text outside its list of names, such as `type` and import attributes. */
function detailsOf(statement: ts.ImportDeclaration | ts.ExportDeclaration, isTypeOnly: boolean | undefined): string {
  const file = statement.getSourceFile();
  const attributes = file.text.slice(statement.moduleSpecifier?.end ?? statement.end, statement.end).replace(";", "");
  return [isTypeOnly, attributes, ...docTagsBefore(statement, file)].join();
}

function importsIn(ts: Compiler, statement: ts.ImportDeclaration): Declaration[] {
  const { name: defaultName, namedBindings: bindings, isTypeOnly } = statement.importClause ?? {};
  const binding = (node: ts.Node, local: ts.Identifier, name: string): Declaration => ({
    names: [local.text],
    node,
    details: detailsOf(statement, isTypeOnly),
    imports: { specifier: statement.moduleSpecifier as ts.StringLiteral, name },
  });
  const declarations = defaultName ? [binding(defaultName, defaultName, "default")] : [];
  if (!bindings) return declarations;
  if (ts.isNamespaceImport(bindings)) return [...declarations, binding(bindings, bindings.name, WHOLE_MODULE)];
  return [
    ...declarations,
    ...bindings.elements.map((each) => binding(each, each.name, (each.propertyName ?? each.name).text)),
  ];
}

function exportsIn(ts: Compiler, statement: ts.ExportDeclaration): Declaration[] {
  const clause = statement.exportClause!;
  const specifier = statement.moduleSpecifier as ts.StringLiteral | undefined;
  const binding = (node: ts.NamespaceExport | ts.ExportSpecifier, name: string): Declaration => ({
    names: exportNames(node.name.text),
    node,
    details: detailsOf(statement, statement.isTypeOnly),
    ...(specifier ? { imports: { specifier, name } } : { implicitUses: [name] }),
  });
  if (ts.isNamespaceExport(clause)) return [binding(clause, WHOLE_MODULE)];
  return clause.elements.map((each) => binding(each, (each.propertyName ?? each.name).text));
}

/** Elements take their types from a namespace called JSX, which no file needs to name. */
function exportNames(name: string): string[] {
  return [exported(name === "module.exports" ? WHOLE_MODULE : name), ...(name === "JSX" ? [GLOBALS] : [])];
}

function declarationIn(ts: Compiler, node: ts.Statement, isScript: boolean): Declaration {
  if (ts.isNamespaceExportDeclaration(node)) return { names: [GLOBALS], node, implicitUses: [SOME_EXPORT] };
  if (ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation)) {
    return { names: [GLOBALS], node };
  }
  const locals = localNamesIn(ts, node);
  const names = [...locals];
  const modifiers = (node as { modifiers?: readonly ts.Node[] }).modifiers?.map(({ kind }) => kind) ?? [];
  if (ts.isExportAssignment(node)) names.push(exported(node.isExportEquals ? WHOLE_MODULE : "default"));
  else if (modifiers.includes(ts.SyntaxKind.DefaultKeyword)) names.push(exported("default"));
  else if (modifiers.includes(ts.SyntaxKind.ExportKeyword) || node.getSourceFile().isDeclarationFile) {
    names.push(...locals.map(exported));
  }
  const declaresJsx = ts.isModuleDeclaration(node) && /\b(namespace|module|import)\s+JSX\b/.test(node.getText());
  if (declaresJsx || (isScript && locals.length > 0)) names.push(GLOBALS);

  // Nothing that runs before a function or a type narrows what it sees, unless it asks with `typeof`.
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isHoisted = ts.isFunctionDeclaration(node) || isType;
  if (!isHoisted && runsCode(ts, node)) names.push(CONTROL_FLOW);
  const isNarrowed = !isHoisted || (isType && node.getText().includes("typeof"));
  return { names, node, ...(isNarrowed && { implicitUses: [CONTROL_FLOW] }) };
}

function isAssignment(ts: Compiler, node: ts.Node): node is ts.BinaryExpression {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind >= FirstAssignment &&
    node.operatorToken.kind <= LastAssignment
  );
}

/** Whether a statement can narrow a variable, or add to the type of an array that began as `[]`. */
function runsCode(ts: Compiler, statement: ts.Statement): boolean {
  const isDeclaration = "name" in statement || ts.isVariableStatement(statement) || ts.isExportAssignment(statement);
  const addsElement = (node: ts.Node) => ts.isPropertyAccessExpression(node) && /^(push|unshift)$/.test(node.name.text);
  return !isDeclaration || contains(ts, statement, (node) => isAssignment(ts, node) || addsElement(node));
}

/** Those that it declares, also with `var` in a block, and those that it gives a property, as in `run.label = ""`. */
function localNamesIn(ts: Compiler, statement: ts.Statement): string[] {
  const names = new Set<string>();
  const { name } = statement as ts.DeclarationStatement;
  if (name) names.add(name.text);
  if (ts.isFunctionDeclaration(statement) || ts.isModuleDeclaration(statement)) return [...names];
  contains(ts, statement, (node) => {
    let target: ts.Node | undefined;
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) target = node.name;
    if (isAssignment(ts, node) && !ts.isIdentifier(node.left)) target = node.left;
    while (target && "expression" in target) target = target.expression as ts.Node;
    if (target && ts.isIdentifier(target)) names.add(target.text);
    return false;
  });
  return [...names];
}

/** The names that a declaration's types may depend on. Those of inner scopes are among them, which is harmless. */
export function namesUsedBy({ node: code, imports, implicitUses }: Declaration, syntax: Syntax): Set<string> {
  const { ts } = syntax;
  const names = new Set(implicitUses);
  if (!code || imports || ts.isExportSpecifier(code)) return names;
  forEachNodeThatTypes(code, syntax, (node) => {
    if (ts.isStringLiteralLike(node)) names.add(moduleNamed(node));
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isMember = ts.isQualifiedName(parent) ? parent.right === node : (parent as ts.NamedDeclaration).name === node;
    if (!isMember || ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) names.add(node.text);
  });
  return names;
}
