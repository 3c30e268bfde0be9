import { defineRule, type Fix, type Node, type NodeOf, type SourceCode } from "../engine";
import { isLexicalDeclaration } from "./support/nodes";
import { oneOfLists } from "./support/schemas";
import { canTouch, isPunctuator, onSameLine } from "./support/tokens";

type Options = [style: "all" | "multi" | "multi-line" | "multi-or-nest", consistency?: "consistent"];
type Block = NodeOf<"BlockStatement">;

/** Whether an `else` after this statement would attach to an `if` inside it. */
function endsWithOpenIf(statement: Node): boolean {
  if (statement.type === "IfStatement") return !statement.alternate || endsWithOpenIf(statement.alternate);
  return (
    /^(For|ForIn|ForOf|While|With|Labeled)Statement$/.test(statement.type) &&
    endsWithOpenIf((statement as NodeOf<"WhileStatement">).body)
  );
}

/** Whether the code means the same with the block's one statement in its place. */
function isUnwrappable(sourceCode: SourceCode, block: Block): boolean {
  if (block.body.length !== 1 || isLexicalDeclaration(block.body[0])) return false;
  return !(endsWithOpenIf(block.body[0]) && sourceCode.getTokenAfter(block)?.value === "else");
}

/** Whether the block's last statement has no semicolon, and would run into what follows but for the brace. */
function needsClosingBrace(sourceCode: SourceCode, block: Block): boolean {
  const last = sourceCode.getLastToken(block, 1)!;
  const next = sourceCode.getTokenAfter(block);
  if (!next || isPunctuator(last, ";")) return false;
  const closed = sourceCode.getNodeByRangeIndex(last.range[0])!;
  if (closed.type === "BlockStatement" && !closed.parent.type.endsWith("FunctionExpression")) return false;
  return onSameLine(last, next) || /^[([/`+-]/.test(next.value) || last.value === "++" || last.value === "--";
}

function unwrap(sourceCode: SourceCode, block: Block): Fix | null {
  if (needsClosingBrace(sourceCode, block)) return null;
  const [start, end] = block.range;
  const before = sourceCode.getTokenBefore(block)!;
  const [opening, first] = sourceCode.getFirstTokens(block, 2);
  const wouldMerge = before.range[1] === opening.range[0] && !canTouch(before, first);
  return { range: block.range, text: (wouldMerge ? " " : "") + sourceCode.text.slice(start + 1, end - 1) };
}

function branchesOf(first: NodeOf<"IfStatement">): Node[] {
  const branches: Node[] = [];
  let rest: Node | null | undefined = first;
  for (; rest?.type === "IfStatement"; rest = rest.alternate) branches.push(rest.consequent);
  return rest ? [...branches, rest] : branches;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow braces around the bodies of `if`, `else` and loops",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/curly",
    },
    fixable: "code",
    reach: "node",
    schema: oneOfLists(
      [{ enum: ["all"] }],
      [{ enum: ["multi", "multi-line", "multi-or-nest"] }, { enum: ["consistent"] }],
    ),
    defaultOptions: ["all"] as Options,
    messages: {
      missing: "This body has no braces. Wrap it in `{ }`.",
      extra: "The configured style has no braces around a lone statement. Remove them.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, consistency] = context.options;

    /** The line where a statement ends, its semicolon aside, which may lead the next line. */
    function lastLineOf(statement: Node): number {
      const last = sourceCode.getLastToken(statement)!;
      return (isPunctuator(last, ";") ? sourceCode.getTokenBefore(last)! : last).loc.end.line;
    }

    const isOneLine = (statement: Node) =>
      statement.type === "EmptyStatement" || statement.loc.start.line === lastLineOf(statement);

    function shouldHaveBraces(body: Node): boolean {
      const isBlock = body.type === "BlockStatement";
      if (style === "all" || (isBlock && !isUnwrappable(sourceCode, body))) return true;
      if (style === "multi") return false;
      if (style === "multi-line")
        return isBlock || sourceCode.getTokenBefore(body)!.loc.start.line !== lastLineOf(body);
      if (!isBlock) return !isOneLine(body);
      return !isOneLine(body.body[0]) || sourceCode.getCommentsBefore(body.body[0]).length > 0;
    }

    function check(node: Node, wantsBraces = shouldHaveBraces(node)): void {
      if (node.type === "BlockStatement") {
        if (!wantsBraces) context.report({ node, messageId: "extra", fix: () => unwrap(sourceCode, node) });
      } else if (wantsBraces) {
        context.report({
          node,
          messageId: "missing",
          fix: (fixer) => fixer.replaceText(node, `{${sourceCode.getText(node)}}`),
        });
      }
    }

    const checkLoop = ({ body }: { body: Node }) => check(body);

    return {
      DoWhileStatement: checkLoop,
      ForInStatement: checkLoop,
      ForOfStatement: checkLoop,
      ForStatement: checkLoop,
      WhileStatement: checkLoop,
      IfStatement(node) {
        if (node.parent.type === "IfStatement" && node.parent.alternate === node) return;
        const branches = branchesOf(node);
        const forAll = consistency && branches.some(shouldHaveBraces);
        for (const branch of branches) check(branch, forAll);
      },
    };
  },
});
