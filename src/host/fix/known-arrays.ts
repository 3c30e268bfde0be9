import type { Node, SourceCode } from "../../lint/engine";

/** Calls that give an array, whatever they are called on. A Map, a Set and a NodeList have none of these methods. */
const GIVES_ARRAY = /^(?:Object\.(?:keys|values|entries)|Array\.(?:from|of)|.*\.(?:split|toSorted|toReversed))$/s;
const KEEPS_ARRAY = new Set(["concat", "filter", "flat", "flatMap", "map", "reverse", "slice", "sort"]);
const ARRAY_TYPE = /^:\s*(?:readonly\s+)?(?:[\w$.]+(?:\[\])+|(?:Readonly)?Array<[^|]*>)$/;

/** Whether a fix that starts at `offset` rewrites a `forEach` call on what this file alone shows to be an array. */
export function loopsOverArray(sourceCode: SourceCode, offset: number): boolean {
  let node: Node | null | undefined = sourceCode.getNodeByRangeIndex(offset);
  for (; node && node.range[0] >= offset; node = node.parent) {
    const isLoop = node.type === "MemberExpression" && sourceCode.getText(node.property) === "forEach";
    if (isLoop && node.type === "MemberExpression") return isArray(node.object, sourceCode);
  }
  return false;
}

function isArray(node: Node, sourceCode: SourceCode): boolean {
  if (node.type === "ArrayExpression") return true;
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
    const { object, property } = node.callee;
    if (GIVES_ARRAY.test(sourceCode.getText(node.callee))) return true;
    return KEEPS_ARRAY.has(sourceCode.getText(property)) && isArray(object, sourceCode);
  }
  if (node.type !== "Identifier") return false;
  const variable = sourceCode.getScope(node).references.find(({ identifier }) => identifier === node)?.resolved;
  if (variable?.defs.length !== 1) return false;
  const [{ name, node: declarator }] = variable.defs;
  const { typeAnnotation } = name as { typeAnnotation?: Node };
  if (typeAnnotation) return ARRAY_TYPE.test(sourceCode.getText(typeAnnotation));
  if (declarator.type !== "VariableDeclarator" || declarator.id !== name || !declarator.init) return false;
  const isAssignedOnce = variable.references.every((use) => !use.isWrite() || use.init);
  return isAssignedOnce && declarator.range[1] <= node.range[0] && isArray(declarator.init, sourceCode);
}
