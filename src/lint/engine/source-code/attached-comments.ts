// Two deprecated ways to ask which comments belong to a node.
import type { Comment, Node } from "../types/ast";
import type { TokenStore } from "./token-store";

function hasEmptyBraces(node: Node): boolean {
  switch (node.type) {
    case "BlockStatement":
    case "ClassBody":
    case "StaticBlock":
      return node.body.length === 0;
    case "ObjectExpression":
      return node.properties.length === 0;
    case "ArrayExpression":
      return node.elements.length === 0;
    case "SwitchStatement":
      return node.cases.length === 0;
    default:
      return false;
  }
}

export function attachedComments(tokens: TokenStore, node: Node): { leading: Comment[]; trailing: Comment[] } {
  if (node.type === "Program") return { leading: node.body.length === 0 ? node.comments : [], trailing: [] };
  const { parent } = node;
  // A comment outside the parent belongs to the parent.
  const isOwn = ({ range }: Comment) =>
    !parent || parent.type === "Program" || (range[0] >= parent.range[0] && range[1] <= parent.range[1]);
  const inside = hasEmptyBraces(node) ? tokens.getCommentsInside(node) : [];
  return {
    leading: tokens.getCommentsBefore(node).filter(isOwn),
    trailing: [...inside, ...tokens.getCommentsAfter(node).filter(isOwn)],
  };
}

/** The node that the documentation of a function or class is written in front of. */
function documentedNode(tokens: TokenStore, node: Node): Node | undefined {
  const { type, parent } = node;
  if (type === "ClassDeclaration" || type === "FunctionDeclaration") {
    return parent.type.startsWith("Export") ? parent : node;
  }
  if (type === "ClassExpression") return parent.parent;
  if (type !== "ArrowFunctionExpression" && type !== "FunctionExpression") return undefined;
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return node;
  let owner: Node = parent;
  while (owner && !/Function|^MethodDefinition$|^Property$/.test(owner.type)) {
    if (tokens.getCommentsBefore(owner).length > 0) break;
    owner = owner.parent;
  }
  return owner && owner.type !== "FunctionDeclaration" && owner.type !== "Program" ? owner : node;
}

export function jsdocCommentOf(tokens: TokenStore, node: Node): Comment | null {
  const owner = documentedNode(tokens, node);
  const comment = owner && tokens.getCommentsBefore(owner).at(-1);
  if (comment?.type !== "Block" || !comment.value.startsWith("*")) return null;
  return owner!.loc.start.line - comment.loc.end.line <= 1 ? comment : null;
}
