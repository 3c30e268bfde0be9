// What the import plugins keep of a module: the names that it exports, their doc comments, and what it imports.
import type { Node, NodeOf, SourceCode } from "../../../lint/engine";
import { appendTo } from "../../../shared/text";

/** As an imported name: the whole module. As an exported one: each name under its own. */
export const EVERY_NAME = "*";

/** An export that stands for one of another module. */
export interface Reexport {
  specifier: string;
  imported: string;
  exported: string;
}

export interface ModuleOutline {
  /** What concerns every importer, whichever names it uses. */
  whole: string;
  /** By name, a text that differs whenever a rule could tell the difference. */
  exports: Map<string, string>;
  reexports: Reexport[];
  /** By specifier, the statements that name it. */
  imports: Map<string, string[]>;
  /** The calls of `import()` and `require()`. */
  calls: string;
}

type Statement = NodeOf<"ImportDeclaration" | "ExportNamedDeclaration" | "ExportAllDeclaration">;
type Binding = Pick<Reexport, "specifier" | "imported">;

const IMPORT_CALL = /\b(?:import|require)\s*(?:\/[/*][^]*?)?\([^)]*\)/g;
const DEPRECATION = /deprecated/i;
/** These give a module names in ways that we do not follow. */
const OTHER_EXPORTS = /^TS(ExportAssignment|NamespaceExportDeclaration|ImportEqualsDeclaration)$|^DeclareExport/;

const nameIn = (node: Node) => (node.type === "Literal" ? String(node.value) : (node as NodeOf<"Identifier">).name);

function namesIn(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case undefined:
      return [];
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "ObjectPattern":
      return node.properties.flatMap((property) => namesIn(property.type === "Property" ? property.value : property));
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    default: {
      const { id, left, argument, declaration } = node as unknown as Record<string, Node | undefined>;
      return namesIn(id ?? left ?? argument ?? declaration);
    }
  }
}

/** Nothing for a module that exports in a way that we do not follow. */
export function outlineOf(sourceCode: SourceCode): ModuleOutline | undefined {
  const body = sourceCode.ast.body as Node[];
  const isOtherExport = (node?: Node | null) => OTHER_EXPORTS.test(node?.type ?? "");
  if (body.some((node) => isOtherExport(node) || isOtherExport((node as { declaration?: Node }).declaration))) {
    return undefined;
  }
  const outline: ModuleOutline = { whole: "", exports: new Map(), reexports: [], imports: new Map(), calls: "" };
  const [bindings, locals] = [new Map<string, Binding>(), new Map<string, string[]>()];
  for (const node of body) {
    for (const name of namesIn(node)) appendTo(locals, name, describe(node, sourceCode));
    const { source } = node as Statement;
    if (source) appendTo(outline.imports, String(source.value), sourceCode.getText(node));
    if (node.type !== "ImportDeclaration") continue;
    for (const each of node.specifiers) {
      const unnamed = each.type === "ImportDefaultSpecifier" ? "default" : EVERY_NAME;
      const imported = each.type === "ImportSpecifier" ? nameIn(each.imported) : unnamed;
      bindings.set(each.local.name, { specifier: String(node.source.value), imported });
      appendTo(locals, each.local.name, `${describe(node, sourceCode)} ${sourceCode.getText(each)}`);
    }
  }

  const stars: string[] = [];
  for (const node of body) {
    const specifier = (node as Statement).source?.value as string | undefined;
    const add = (exported: string, local: string | undefined, text = "") => {
      const binding = specifier === undefined ? bindings.get(local ?? "") : { specifier, imported: local! };
      if (binding) outline.reexports.push({ ...binding, exported });
      const details = [describe(node, sourceCode), text, local, JSON.stringify(binding), locals.get(local ?? "")];
      if (exported === EVERY_NAME) stars.push(details.join());
      else outline.exports.set(exported, (outline.exports.get(exported) ?? "") + details.join());
    };
    if (node.type === "ExportAllDeclaration") add(node.exported ? nameIn(node.exported) : EVERY_NAME, EVERY_NAME);
    if (node.type === "ExportDefaultDeclaration") {
      // The head of `memo(function Page() {` holds the name that the export goes by.
      const [head] = sourceCode.getText(node.declaration as Node).split(/\{|=>/, 1);
      const [name] = namesIn(node.declaration as Node);
      add("default", name, /Declaration$/.test(node.declaration.type) ? "" : head);
    }
    if (node.type !== "ExportNamedDeclaration") continue;
    for (const name of namesIn(node.declaration)) add(name, name);
    for (const each of node.specifiers) {
      // Babel's `export v from "m"` and `export * as v from "m"` have no local name.
      add(nameIn(each.exported), each.local ? nameIn(each.local) : EVERY_NAME, sourceCode.getText(each));
    }
  }

  const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
  const moduleDocs = sourceCode.getAllComments().flatMap(({ value }) => (value.includes("@module") ? value : []));
  outline.calls = (sourceCode.text.match(IMPORT_CALL) ?? []).join("\n");
  outline.whole = [
    isModule || /\bimport\b/.test(outline.calls),
    isModule,
    outline.exports.size > 0,
    stars,
    moduleDocs,
  ].join();
  return outline;
}

/** The kind of a statement and, if it says anywhere that something is deprecated, all its text and comments. */
function describe(node: Node, sourceCode: SourceCode): string {
  const { exportKind, importKind, declaration } = node as unknown as Record<string, { type?: string } | undefined>;
  const [first = node] = sourceCode.getCommentsBefore(node);
  const text = sourceCode.text.slice(first.range[0], node.range[1]);
  return [node.type, exportKind ?? importKind, declaration?.type, DEPRECATION.test(text) && text].join();
}
