// The places where Babel's tree and typescript-eslint's differ in shape.
import type { Located } from "../engine";
import type { Locator } from "./locator";

/** A node on its way from Babel's shape to the final one, so no type describes its fields. */
export interface LooseNode extends Located {
  type: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: any;
}

export interface Tools {
  text: string;
  locator: Locator;
  create(type: string, start: number, end: number, fields?: object): LooseNode;
  /** The start of the first token at or after `offset` whose text is `value`. */
  findToken(value: string, offset: number): number;
  /** Sets the type of a token that depends on its place in the tree. */
  retypeToken(start: number, type: string): void;
}

/** Gets a node whose children are final. Changes it in place, or returns another to take its place. */
type Reshaper = (node: LooseNode, tools: Tools) => LooseNode | void;

function signature({ parameters, typeAnnotation, ...rest }: LooseNode): LooseNode {
  return { ...rest, params: parameters, returnType: typeAnnotation };
}

/** `implements a.B` and an interface's `extends a.B` hold expressions, where Babel has type names. */
function heritage(nodes: LooseNode[] | undefined, type: string): void {
  for (const node of nodes ?? []) Object.assign(node, { type, expression: toExpression(node.expression) });
}

function toExpression(name: LooseNode): LooseNode {
  if (name.type !== "TSQualifiedName") return name;
  const { left, right: property, ...place } = name;
  return { ...place, type: "MemberExpression", object: toExpression(left), property, computed: false, optional: false };
}

function classMember(node: LooseNode): LooseNode {
  const { abstract, ...member } = node;
  if (node.type === "MethodDefinition" && !node.value.body) {
    Object.assign(node.value, { type: "TSEmptyBodyFunctionExpression", body: null });
  }
  return abstract ? { ...member, type: `TSAbstract${node.type}` } : member;
}

/** `namespace A.B {}` is one declaration with a qualified name, where Babel nests two. */
function namespace(node: LooseNode, { create }: Tools): void {
  if (node.body?.type !== "TSModuleDeclaration") return;
  const qualify = (name: LooseNode): LooseNode => {
    const [left, right] = name.type === "TSQualifiedName" ? [qualify(name.left), name.right] : [node.id, name];
    return create("TSQualifiedName", left.range[0], right.range[1], { left, right });
  };
  node.id = qualify(node.body.id);
  node.body = node.body.body;
}

function importEquals({ isExport, phase: _phase, ...node }: LooseNode, { create, findToken, locator }: Tools) {
  if (!isExport) return node;
  const [start, end] = node.range;
  const declaration = { ...node, ...locator.place(findToken("import", start), end) };
  return create("ExportNamedDeclaration", start, end, { declaration });
}

/** In `typeof this.a`, Babel takes `this` for a name. */
function typeQuery(node: LooseNode, { create }: Tools): void {
  let [holder, field] = [node, "exprName"];
  while (holder[field].type === "TSQualifiedName") [holder, field] = [holder[field], "left"];
  const { name, range } = holder[field] as LooseNode;
  if (name === "this") holder[field] = create("ThisExpression", ...range);
}

/** Decorators written before `export` are outside the range of the class. */
function exportDeclaration({ declaration, range: [start, end] }: LooseNode, { findToken, locator }: Tools): void {
  if (!declaration || declaration.range[0] > start) return;
  Object.assign(declaration, locator.place(findToken(declaration.abstract ? "abstract" : "class", start), end));
}

export const RESHAPERS: Record<string, Reshaper | undefined> = {
  AccessorProperty: classMember,
  ClassDeclaration: (node) => heritage(node.implements, "TSClassImplements"),
  ClassExpression: (node) => heritage(node.implements, "TSClassImplements"),
  ExportDefaultDeclaration: exportDeclaration,
  ExportNamedDeclaration: exportDeclaration,
  Identifier: (node, { retypeToken }) => retypeToken(node.range[0], "Identifier"),
  JSXAttribute({ value }, { retypeToken }) {
    if (value?.type === "Literal") retypeToken(value.range[0], "JSXText");
  },
  MetaProperty: (node, { retypeToken }) => retypeToken(node.range[0], "Keyword"),
  MethodDefinition: classMember,
  PropertyDefinition: classMember,
  TemplateElement(node, { text, locator }) {
    // Babel turns CRLF into LF here.
    node.value.raw = text.slice(...node.range);
    // The range takes in the delimiters.
    Object.assign(node, locator.place(node.range[0] - 1, node.range[1] + (node.tail ? 1 : 2)));
  },
  TSCallSignatureDeclaration: signature,
  TSConstructorType: signature,
  TSConstructSignatureDeclaration: signature,
  TSEnumDeclaration({ members, ...node }, { create, findToken }) {
    return { ...node, body: create("TSEnumBody", findToken("{", node.id.range[1]), node.range[1], { members }) };
  },
  TSEnumMember: ({ computed: _computed, ...member }) => member,
  TSFunctionType: signature,
  TSImportEqualsDeclaration: importEquals,
  TSImportType: ({ argument, ...node }) => ({ ...node, source: argument }),
  TSInterfaceDeclaration: (node) => heritage(node.extends, "TSInterfaceHeritage"),
  TSLiteralType({ literal, range }, { create }) {
    if (literal.type !== "TemplateLiteral" || literal.expressions.length === 0) return;
    return create("TSTemplateLiteralType", ...range, { quasis: literal.quasis, types: literal.expressions });
  },
  TSMappedType: ({ typeParameter, ...node }) => ({
    ...node,
    key: typeParameter.name,
    constraint: typeParameter.constraint,
  }),
  TSMethodSignature: signature,
  TSModuleDeclaration: namespace,
  TSParenthesizedType: (node) => node.typeAnnotation,
  TSTypeParameter(node, tools) {
    let start = node.range[0];
    if (node.const || node.in || node.out) start = tools.findToken(node.name, start);
    node.name = tools.create("Identifier", start, start + node.name.length, { name: node.name });
    tools.retypeToken(start, "Identifier");
  },
  TSTypeQuery: typeQuery,
};
