import type { LooseNode } from "./reshape";

const PATTERN = { decorators: [], optional: false };
const FUNCTION = { id: null, async: false, generator: false, expression: false, declare: false };
const CLASS = { abstract: false, declare: false, decorators: [], implements: [] };
const METHOD = { computed: false, decorators: [], optional: false, override: false, static: false };
const FIELD = { ...METHOD, declare: false, definite: false, readonly: false, value: null };
const SIGNATURE = { computed: false, optional: false, readonly: false, static: false };

/** Fields that Babel leaves out when the syntax is absent, and that rules expect to be there. */
const DEFAULTS: Record<string, object> = {
  AccessorProperty: FIELD,
  ArrayPattern: PATTERN,
  AssignmentPattern: PATTERN,
  CallExpression: { optional: false },
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ExportAllDeclaration: { attributes: [], exportKind: "value", exported: null },
  ExportDefaultDeclaration: { exportKind: "value" },
  ExportNamedDeclaration: { attributes: [], exportKind: "value", declaration: null, source: null, specifiers: [] },
  ExportSpecifier: { exportKind: "value" },
  FunctionDeclaration: FUNCTION,
  FunctionExpression: FUNCTION,
  Identifier: PATTERN,
  ImportDeclaration: { attributes: [], importKind: "value", phase: null },
  ImportExpression: { options: null, phase: null },
  ImportSpecifier: { importKind: "value" },
  MemberExpression: { optional: false },
  MethodDefinition: METHOD,
  ObjectPattern: PATTERN,
  Property: { optional: false },
  PropertyDefinition: FIELD,
  RestElement: PATTERN,
  TSAbstractAccessorProperty: FIELD,
  TSAbstractMethodDefinition: METHOD,
  TSAbstractPropertyDefinition: FIELD,
  TSDeclareFunction: FUNCTION,
  TSEnumDeclaration: { const: false, declare: false },
  TSImportType: { options: null, qualifier: null, typeArguments: null },
  TSIndexSignature: { readonly: false, static: false },
  TSInterfaceDeclaration: { declare: false, extends: [] },
  TSMappedType: { nameType: null, optional: false },
  TSMethodSignature: SIGNATURE,
  TSModuleDeclaration: { declare: false, global: false },
  TSParameterProperty: { decorators: [], override: false, readonly: false, static: false },
  TSPropertySignature: SIGNATURE,
  TSTypeAliasDeclaration: { declare: false },
  TSTypeParameter: { const: false, in: false, out: false },
  TSTypePredicate: { asserts: false, typeAnnotation: null },
  VariableDeclaration: { declare: false },
  VariableDeclarator: { definite: false },
};

const DEFAULT_ENTRIES = new Map(Object.entries(DEFAULTS).map(([type, fields]) => [type, Object.entries(fields)]));

export function fillDefaults(node: LooseNode): LooseNode {
  for (const [field, value] of DEFAULT_ENTRIES.get(node.type) ?? []) {
    node[field] ??= Array.isArray(value) ? [] : value;
  }
  return node;
}
