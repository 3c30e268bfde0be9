import type { Fix, Node, NodeOf, SourceCode, Variable } from "../../../engine";
import { isFunction } from "../functions";
import { isInLoopHead, isLoop } from "../loops";
import { isStatementList } from "../nodes";
import { isPunctuator } from "../tokens";

const cut = (start: number, end: number): Fix => ({ range: [start, end], text: "" });

/** The edit that removes a variable's declaration, if there is one that leaves the code around it as it was. */
export function removeVariable(sourceCode: SourceCode, variable: Variable): Fix | null {
  const [{ type, name, node }] = variable.defs;
  if (variable.references.some((reference) => reference.isWrite() && reference.identifier !== name)) return null;
  if (type === "ImportBinding") return removeImport(sourceCode, node);
  if (type === "FunctionName" || type === "ClassName") {
    return variable.defs.some((def) => def.node.type === "TSDeclareFunction")
      ? null
      : removeStatement(sourceCode, node);
  }
  return removeTarget(sourceCode, name.parent.type === "AssignmentPattern" ? name.parent : name);
}

/** Removes a name or a pattern, and with it each pattern around it that would be left empty. */
function removeTarget(sourceCode: SourceCode, target: Node): Fix | null {
  const { parent } = target;
  if (isFunction(parent)) return removeParameter(sourceCode, target, parent.params);
  switch (parent.type) {
    case "RestElement":
    case "Property":
      return removeTarget(sourceCode, parent);
    case "ObjectPattern":
      if (parent.properties.length === 1) return removeTarget(sourceCode, parent);
      return removeListItem(sourceCode, target, parent.properties);
    case "ArrayPattern":
      if (parent.elements.every((element) => !element || element === target)) return removeTarget(sourceCode, parent);
      // Any element but the last leaves a hole, so that those after it keep their places.
      return isPunctuator(sourceCode.getTokenAfter(target), "]")
        ? removeListItem(sourceCode, target, parent.elements)
        : cut(...target.range);
    case "VariableDeclarator":
      return removeDeclarator(sourceCode, parent);
    default:
      return null;
  }
}

/** Removes an item with the comma before it, or for the first item with the comma after it. */
function removeListItem(sourceCode: SourceCode, item: Node, list: readonly (Node | null)[]): Fix {
  if (list[0] !== item) return cut(sourceCode.getTokenBefore(item)!.range[0], item.range[1]);
  const next = sourceCode.getTokenAfter(item)!;
  return cut(item.range[0], (isPunctuator(next, ",") ? next : item).range[1]);
}

function removeParameter(sourceCode: SourceCode, parameter: Node, parameters: Node[]): Fix {
  if (isPunctuator(sourceCode.getTokenAfter(parameter), "=>")) return { range: [...parameter.range], text: "()" };
  return removeListItem(sourceCode, parameter, parameters);
}

function removeDeclarator(sourceCode: SourceCode, declarator: NodeOf<"VariableDeclarator">): Fix | null {
  const declaration = declarator.parent as NodeOf<"VariableDeclaration">;
  const { declarations, parent } = declaration;
  const isPattern = declarator.id.type !== "Identifier";
  if (isPattern && isLoop(parent)) return null;
  if (declarations.length > 1) {
    // With no semicolon after it, the declarator before this one could run on into the next line.
    const endsDeclaration = declarator.range[1] === declaration.range[1];
    if (endsDeclaration && sourceCode.getTokenAfter(declaration)) return null;
    return removeListItem(sourceCode, declarator, declarations);
  }
  if (isInLoopHead(declaration)) return null;
  if (isStatementList(parent)) return removeStatement(sourceCode, declaration);
  return isPattern ? null : { range: [...declaration.range], text: ";" };
}

function removeStatement(sourceCode: SourceCode, statement: Node): Fix | null {
  if (!isStatementList(statement.parent)) return null;
  const next = sourceCode.getTokenAfter(statement);
  // A string that moves up could become a directive.
  if (next && (next.type === "String" || !followsClosedStatement(sourceCode, statement))) return null;
  return cut(...statement.range);
}

/** Whether what comes before the statement cannot run on into what comes after it. */
function followsClosedStatement(sourceCode: SourceCode, statement: Node): boolean {
  const previous = sourceCode.getTokenBefore(statement);
  if (!previous || isPunctuator(previous, ";") || isPunctuator(previous, "{")) return true;
  if (!isPunctuator(previous, "}")) return false;
  const closed = sourceCode.getNodeByRangeIndex(previous.range[0])!;
  if (closed.type === "SwitchStatement") return true;
  return (
    (closed.type === "BlockStatement" || closed.type === "ClassBody") && !closed.parent.type.endsWith("Expression")
  );
}

function removeImport(sourceCode: SourceCode, specifier: Node): Fix | null {
  const declaration = specifier.parent;
  if (declaration.type !== "ImportDeclaration") return null;
  const { specifiers, source } = declaration;
  if (specifiers.length === 1) {
    if (specifier.type === "ImportSpecifier" || ("importKind" in declaration && declaration.importKind === "type")) {
      return cut(...declaration.range);
    }
    return cut(specifier.range[0], source.range[0]);
  }
  if (specifier.type !== "ImportSpecifier") return removeListItem(sourceCode, specifier, specifiers);
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
  if (named.length > 1) return removeListItem(sourceCode, specifier, named);
  const closingBrace = sourceCode.getTokenBefore(source, 1)!;
  return cut(sourceCode.getTokenAfter(specifiers[0])!.range[0], closingBrace.range[1]);
}
