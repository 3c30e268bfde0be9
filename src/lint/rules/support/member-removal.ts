import type { Comment, Fix, Located, Node, NodeOf, Range, SourceCode } from "../../engine";
import { endsExpression } from "./semicolons";
import { onSameLine } from "./tokens";

const WITH_COMMENTS = { includeComments: true };

/** The edits that remove a class member, its comments, and the space that it would leave behind. */
export function removeMember(sourceCode: SourceCode, member: Node): Fix[] {
  const first = leadingComments(sourceCode, member)[0] ?? member;
  const last = trailingComments(sourceCode, member).at(-1) ?? member;
  const removal = { range: withSpace(sourceCode, first, last), text: "" };

  const previous = sourceCode.getTokenBefore(member)!;
  const couldContinue = ["[", "*", "in", "instanceof"].includes(sourceCode.getTokenAfter(member)!.value);
  if (!couldContinue || !followsValue(member) || !endsExpression(sourceCode, previous)) return [removal];
  return [{ range: [previous.range[1], previous.range[1]], text: ";" }, removal];
}

function followsValue(member: Node): boolean {
  const members: Node[] = (member.parent as NodeOf<"ClassBody">).body;
  const previous = members[members.indexOf(member) - 1];
  return previous?.type === "PropertyDefinition" && previous.value !== null;
}

function startsLine(sourceCode: SourceCode, item: Located): boolean {
  return !onSameLine(sourceCode.getTokenBefore(item, WITH_COMMENTS)!, item);
}

/** The comments directly above the member, unless they could be about one that shares its line; else those beside it. */
function leadingComments(sourceCode: SourceCode, member: Node): Comment[] {
  const comments = sourceCode.getCommentsBefore(member);
  const lastDetached = comments.findLastIndex((comment, index) => {
    const follower = comments[index + 1] ?? member;
    return follower.loc.start.line > comment.loc.end.line + 1 || !startsLine(sourceCode, comment);
  });
  const above = comments.slice(lastDetached + 1);
  if (above.length === 0) return comments.filter(({ loc }) => loc.start.line === member.loc.start.line);
  return onSameLine(member, sourceCode.getTokenAfter(member)!) ? [] : above;
}

/** The comments after the member on its line, unless they could be about other code on that line. */
function trailingComments(sourceCode: SourceCode, member: Node): Comment[] {
  const sharesLine =
    onSameLine(sourceCode.getTokenBefore(member)!, member) || onSameLine(member, sourceCode.getTokenAfter(member)!);
  return sharesLine ? [] : sourceCode.getCommentsAfter(member).filter((comment) => onSameLine(member, comment));
}

function withSpace(sourceCode: SourceCode, first: Located, last: Located): Range {
  const previous = sourceCode.getTokenBefore(first)!;
  const next = sourceCode.getTokenAfter(last, WITH_COMMENTS)!;
  if (onSameLine(previous, first)) return [previous.range[1], last.range[1]];
  if (onSameLine(last, next)) return [first.range[0], next.range[0]];
  if (!startsLine(sourceCode, first)) return [first.range[0], last.range[1]];
  const lineStart = (line: number) => sourceCode.getIndexFromLoc({ line, column: 0 });
  return [lineStart(first.loc.start.line), lineStart(next.loc.start.line)];
}
