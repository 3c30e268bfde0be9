// Which variables at the top of a module hold the same value for every linted file, whatever other code runs.
import { isFunction, type Node, type Variable } from "../../../lint/engine";
import { isCalled, isChanged, keyOf, memberOn } from "./syntax";

const PATH_MODULE = /^(?:node:)?path(?:\/posix)?$/;
const READING_METHODS = new Set(["has", "includes", "indexOf", "join", "every", "filter", "find", "map", "some"]);

function isImmutable(node: Node | null): boolean {
  if (node?.type === "TemplateLiteral") return node.expressions.length === 0;
  if (node?.type === "UnaryExpression") return isImmutable(node.argument);
  // With these flags a regular expression remembers where its last match ended.
  return node?.type === "Literal" && !("regex" in node && /[gy]/.test(node.regex.flags));
}

/** A list, set or record of immutable values. */
function isTable(node: Node, isGlobal: (node: Node, name: string) => boolean): boolean {
  if (node.type === "ArrayExpression") return node.elements.every(isImmutable);
  if (node.type === "ObjectExpression") {
    return node.properties.every((each) => each.type === "Property" && isImmutable(each.value));
  }
  const isSet = node.type === "NewExpression" && isGlobal(node.callee, "Set");
  return isSet && node.arguments.every((list) => list.type === "ArrayExpression" && isTable(list, isGlobal));
}

/** A use that neither changes a table nor hands it to code that could. */
function onlyReads(use: Node): boolean {
  const member = memberOn(use);
  if (member) return isCalled(member) ? READING_METHODS.has(keyOf(member) ?? "") : !isChanged(member);
  return use.parent.type === "SpreadElement" || (use.parent.type === "ForOfStatement" && use.parent.right === use);
}

function requiresPath(node: Node, isGlobal: (node: Node, name: string) => boolean): boolean {
  if (node.type !== "CallExpression" || !isGlobal(node.callee, "require")) return false;
  const [request] = node.arguments;
  return request?.type === "Literal" && PATH_MODULE.test(String(request.value));
}

/** `true` for constant data and for `node:path`, and its node for a function, which has to be checked in turn. */
export function constantIn(variable: Variable, isGlobal: (node: Node, name: string) => boolean): Node | boolean {
  const { defs, references } = variable;
  if (defs.length !== 1 || references.filter((use) => use.isWrite()).some((use) => !use.init)) return false;
  const [{ node, name, parent }] = defs;
  if (parent?.type === "ImportDeclaration") return PATH_MODULE.test(String(parent.source.value));
  const value = node.type === "VariableDeclarator" ? node.init : node;
  if (!value) return false;
  if (requiresPath(value, isGlobal)) return true;
  if (node.type === "VariableDeclarator" && node.id !== name) return false;
  const uses = references.filter((use) => !use.init).map((use) => use.identifier);
  // A function can carry state in its properties.
  if (isFunction(value)) return !uses.some(memberOn) && value;
  const isExported = parent?.parent.type === "ExportNamedDeclaration";
  return isImmutable(value) || (isTable(value, isGlobal) && !isExported && uses.every(onlyReads));
}
