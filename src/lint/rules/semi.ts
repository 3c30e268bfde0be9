import { defineRule, type Node, type SourceCode, type Token } from "../engine";
import { isInLoopHead } from "./support/loops";
import { BOOLEAN, objectOf, oneOfLists } from "./support/schemas";
import { continuesExpression, removeSemicolon } from "./support/semicolons";
import { isPunctuator, onSameLine } from "./support/tokens";

interface Exceptions {
  omitLastInOneLineBlock?: boolean;
  omitLastInOneLineClassBody?: boolean;
  beforeStatementContinuationChars?: "always" | "any" | "never";
}

const MEMBER_MODIFIERS = new Set(["get", "set", "static"]);

/** Whether the grammar ends the statement at the line break, whatever comes next. */
function endsItself(sourceCode: SourceCode, node: Node, semicolon: Token): boolean {
  switch (node.type) {
    case "BreakStatement":
    case "ContinueStatement":
    case "DebuggerStatement":
    case "DoWhileStatement":
    case "ExportAllDeclaration":
    case "ImportDeclaration":
      return true;
    case "ReturnStatement":
      if (!node.argument) return true;
      break;
    case "ExportNamedDeclaration":
      return !node.declaration;
  }
  const last = sourceCode.getTokenBefore(semicolon)!;
  if (!isPunctuator(last, "}")) return false;
  const closed = sourceCode.getNodeByRangeIndex(last.range[0]);
  return closed?.type === "BlockStatement" && closed.parent.type === "ArrowFunctionExpression";
}

/** Whether a class field would merge with the next member if it had no semicolon. */
function mergesWithNextMember(node: Node, next: Token | null): boolean {
  if (node.type !== "PropertyDefinition") return false;
  const { key, computed, value } = node;
  const name = !computed && !value && key.type === "Identifier" ? key.name : "";
  if (MEMBER_MODIFIERS.has(name) && !(node.static && name === "static")) return true;
  return next?.value === "*" || next?.value === "in" || next?.value === "instanceof";
}

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow semicolons at the end of statements",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/semi",
    },
    fixable: "code",
    reach: "node",
    schema: oneOfLists(
      [{ enum: ["never"] }, objectOf({ beforeStatementContinuationChars: { enum: ["always", "any", "never"] } })],
      [{ enum: ["always"] }, objectOf({ omitLastInOneLineBlock: BOOLEAN, omitLastInOneLineClassBody: BOOLEAN })],
    ),
    defaultOptions: ["always"] as [style: "always" | "never", exceptions?: Exceptions],
    messages: {
      missing: "This statement has no semicolon. Add one.",
      extra: "The configured style leaves this semicolon out. Remove it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, exceptions = {}] = context.options;
    const beforeContinuation = exceptions.beforeStatementContinuationChars;

    function reportMissing(node: Node, last: Token): void {
      const offset = last.range[1];
      const { line, column } = last.loc.end;
      const atLineEnd = column === sourceCode.lines[line - 1].length;
      const end = atLineEnd ? { line: line + 1, column: 0 } : { line, column: column + 1 };
      context.report({
        node,
        loc: offset === sourceCode.text.length ? last.loc.end : { start: last.loc.end, end },
        messageId: "missing",
        fix: (fixer) => fixer.insertTextAfter(last, ";"),
      });
    }

    function reportExtra(node: Node, semicolon: Token): void {
      context.report({
        node,
        loc: semicolon.loc,
        messageId: "extra",
        fix: () => removeSemicolon(sourceCode, semicolon),
      });
    }

    function isOptional(node: Node, semicolon: Token): boolean {
      const next = sourceCode.getTokenAfter(semicolon);
      if (!next || isPunctuator(next, "}") || isPunctuator(next, ";")) return true;
      if (mergesWithNextMember(node, next) || onSameLine(sourceCode.getTokenBefore(semicolon)!, next)) return false;
      if (!continuesExpression(next.value)) return true;
      return (
        beforeContinuation === "never" && node.type !== "PropertyDefinition" && endsItself(sourceCode, node, semicolon)
      );
    }

    function mustOmit(node: Node): boolean {
      const { parent } = node;
      const omits =
        parent.type === "ClassBody"
          ? exceptions.omitLastInOneLineClassBody
          : exceptions.omitLastInOneLineBlock && (parent.type === "BlockStatement" || parent.type === "StaticBlock");
      if (!omits || sourceCode.getTokenAfter(node)?.value !== "}") return false;
      const opening = sourceCode.getFirstToken(parent, parent.type === "StaticBlock" ? 1 : 0)!;
      return opening.loc.start.line === parent.loc.end.line;
    }

    function check(node: Node): void {
      const last = sourceCode.getLastToken(node)!;
      if (isPunctuator(last, ";")) {
        if (style === "never" ? isOptional(node, last) : mustOmit(node)) reportExtra(node, last);
      } else if (style === "always") {
        if (!mustOmit(node)) reportMissing(node, last);
      } else if (beforeContinuation === "always" && node.type !== "PropertyDefinition") {
        if (continuesExpression(sourceCode.getTokenAfter(node)?.value)) reportMissing(node, last);
      }
    }

    return {
      BreakStatement: check,
      ContinueStatement: check,
      DebuggerStatement: check,
      DoWhileStatement: check,
      ExportAllDeclaration: check,
      ExpressionStatement: check,
      ImportDeclaration: check,
      PropertyDefinition: check,
      ReturnStatement: check,
      ThrowStatement: check,
      ExportDefaultDeclaration(node) {
        if (!/(Class|Function)Declaration/.test(node.declaration.type)) check(node);
      },
      ExportNamedDeclaration(node) {
        if (!node.declaration) check(node);
      },
      VariableDeclaration(node) {
        if (!isInLoopHead(node)) check(node);
      },
    };
  },
});
