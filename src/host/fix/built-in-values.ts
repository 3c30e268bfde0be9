// Which values are sure to be the language's or the platform's own, so that their methods are those a rule expects.
import type TypeScript from "typescript";
import { isFunction, type Node, type NodeOf, type Scope, type SourceCode } from "../../lint/engine";
import type { AskTypes } from "./type-services";

type Kind = "array" | "string" | "function" | "other";

const setOf = (names: string) => new Set(names.split(" "));

/** All that can be reached from these by name is built in. */
const NAMESPACES = setOf(
  "Array BigInt Boolean Buffer Date Error Function JSON Map Math Number Object Promise Reflect RegExp Set String Symbol URL URLSearchParams WeakMap WeakSet",
);
/** Programs put their own values on these. */
const HOST_OBJECTS = setOf("console document global globalThis process self window");

const FUNCTION_METHODS = setOf("apply bind call");

const STATIC_RESULTS: [callee: RegExp, kind: Kind][] = [
  [/^(?:Object\.(?:keys|values|entries|getOwnPropertyNames)|Array(?:\.from|\.of)?)$/, "array"],
  [/^(?:String|JSON\.stringify)$/, "string"],
  [/^(?:document\.(?:createElement|getElement|querySelector)\w*|Promise\.\w+)$/, "other"],
];
/** Those for any receiver have names that libraries seldom use for anything else. */
const RESULTS: [methods: Set<string>, receiver: Kind | "any", kind: Kind][] = [
  [setOf("split toReversed toSorted"), "any", "array"],
  [setOf("toLowerCase toString toUpperCase"), "any", "string"],
  [setOf("concat fill filter flat flatMap map reverse slice sort splice"), "array", "array"],
  [setOf("join"), "array", "string"],
  [setOf("charAt concat normalize padEnd padStart repeat replace replaceAll slice substring"), "string", "string"],
  [setOf("substr trim trimEnd trimLeft trimRight trimStart"), "string", "string"],
];
const ANNOTATIONS: [type: RegExp, kind: Kind][] = [
  [/^(?:readonly\s+)?(?:[\w$.]+(?:\[\])+|(?:Readonly)?Array<[^|]*>)$/, "array"],
  [/^string$/, "string"],
  [/^(?:number|Date|RegExp|(?:HTML\w*)?Element|(?:Promise|(?:Readonly)?(?:Map|Set))<[^|]*>)$/, "other"],
];

/** Whether the file alone, or else its type program, shows that a call is one of a built-in method. */
export function isBuiltInMethod(
  { name, receiver, property }: { name: string; receiver: Node; property: Node },
  sourceCode: SourceCode,
  askTypes: AskTypes,
): boolean {
  const kind = kindOf(receiver, sourceCode);
  if (kind) return kind !== "function" || FUNCTION_METHODS.has(name);
  const isDeclaredByLibrary = askTypes(sourceCode, ({ program, compilerNodeOf }, version) => {
    const method = compilerNodeOf(version.getNodeByRangeIndex(property.range[0])!);
    const declarations = program.getTypeChecker().getSymbolAtLocation(method)?.declarations ?? [];
    // A project may add overloads to `Array`, while a union with another type is no array.
    const builtIn = declarations.filter((one) => program.isSourceFileDefaultLibrary(one.getSourceFile())).map(ownerOf);
    return builtIn.length > 0 && declarations.every((one) => builtIn.includes(ownerOf(one)));
  });
  return isDeclaredByLibrary === true;
}

const ownerOf = ({ parent }: TypeScript.Declaration) => (parent as { name?: { text?: string } }).name?.text;

/** What the file alone shows a value to be. */
export function kindOf(node: Node, sourceCode: SourceCode): Kind | undefined {
  if (isFunction(node)) return "function";
  switch (node.type) {
    case "ArrayExpression":
      return "array";
    case "TemplateLiteral":
      return "string";
    case "Literal":
      return typeof node.value === "string" ? "string" : "other";
    case "BinaryExpression":
      return node.operator === "+" && kindOf(node.right, sourceCode) === "string" ? "string" : undefined;
    case "ChainExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return kindOf(node.expression as Node, sourceCode);
    case "TSAsExpression":
      return kindOfType(node.typeAnnotation as Node, sourceCode) ?? kindOf(node.expression as Node, sourceCode);
    case "NewExpression":
      if (!isNamespace(node.callee, sourceCode)) return undefined;
      return sourceCode.getText(node.callee) === "Array" ? "array" : "other";
    case "CallExpression":
      return kindOfResult(node, sourceCode);
    case "MemberExpression":
      return isNamespace(node, sourceCode) ? "other" : undefined;
    case "Identifier":
      return kindOfVariable(node, sourceCode);
    default:
      return undefined;
  }
}

/** Such as `Math`, `Array.prototype.slice` or `[].concat`. */
function isNamespace(node: Node, sourceCode: SourceCode): boolean {
  let root = node;
  while (root.type === "MemberExpression" && !root.computed) root = root.object;
  if (root.type === "Identifier") return NAMESPACES.has(root.name) && !variableOf(root, sourceCode);
  return /^(?:\[\s*\]|\{\s*\})$/.test(sourceCode.getText(root));
}

function kindOfResult({ callee }: NodeOf<"CallExpression">, sourceCode: SourceCode): Kind | undefined {
  const owner = callee.type === "MemberExpression" ? callee.object : callee;
  if (owner.type === "Identifier" && !variableOf(owner, sourceCode)) {
    const [, kind] = STATIC_RESULTS.find(([pattern]) => pattern.test(sourceCode.getText(callee))) ?? [];
    if (kind) return kind;
  }
  if (callee.type !== "MemberExpression" || callee.computed) return undefined;
  const rows = RESULTS.filter(([methods]) => methods.has(sourceCode.getText(callee.property)));
  const ownerKind = rows.length > 0 ? kindOf(owner, sourceCode) : undefined;
  return rows.find(([, receiver]) => receiver === "any" || receiver === ownerKind)?.[2];
}

function kindOfVariable(node: NodeOf<"Identifier">, sourceCode: SourceCode): Kind | undefined {
  const variable = variableOf(node, sourceCode);
  if (!variable) return NAMESPACES.has(node.name) || HOST_OBJECTS.has(node.name) ? "other" : undefined;
  if (variable.defs.length !== 1) return undefined;
  const [{ type, name, node: declarator }] = variable.defs;
  const { typeAnnotation } = name as { typeAnnotation?: { typeAnnotation: Node } };
  if (typeAnnotation) return kindOfType(typeAnnotation.typeAnnotation, sourceCode);
  if (variable.references.some((use) => use.isWrite() && !use.init)) return undefined;
  if (type === "FunctionName") return "function";
  if (name.parent.type === "RestElement") return name.parent.parent.type === "ObjectPattern" ? undefined : "array";
  if (declarator.type !== "VariableDeclarator" || declarator.id !== name || !declarator.init) return undefined;
  return declarator.range[1] <= node.range[0] ? kindOf(declarator.init, sourceCode) : undefined;
}

function kindOfType(type: Node, sourceCode: SourceCode): Kind | undefined {
  if (type.type === "TSArrayType" || type.type === "TSTupleType") return "array";
  return ANNOTATIONS.find(([pattern]) => pattern.test(sourceCode.getText(type)))?.[1];
}

/** Nothing for a global that the file does not declare. */
function variableOf(node: NodeOf<"Identifier">, sourceCode: SourceCode) {
  for (let scope: Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable.defs.length > 0 ? variable : undefined;
  }
  return undefined;
}
