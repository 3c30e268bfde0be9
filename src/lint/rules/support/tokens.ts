import type { Located, Node, SourceCode, SourceLocation, Token } from "../../engine";

export const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** A filter for the token methods of `SourceCode`, such as `punctuator("(")`. */
export const punctuator =
  (value: string) =>
  (token: Token): boolean =>
    isPunctuator(token, value);

export const isPunctuator = (token: Token | null | undefined, value: string): boolean =>
  token?.value === value && token.type === "Punctuator";

/** Whether `second` starts on the line where `first` ends. */
export const onSameLine = (first: Located, second: Located): boolean => first.loc.end.line === second.loc.start.line;

export const hasComments = (sourceCode: SourceCode, node: Located): boolean =>
  sourceCode.getCommentsInside(node).length > 0;

/** The first token after an operand and its closing parentheses. */
export const tokenAfterOperand = (sourceCode: SourceCode, operand: Node): Token =>
  sourceCode.getTokenAfter(operand, (token) => token.value !== ")")!;

/** A key that is equal for two nodes when they differ only in whitespace and comments. */
export const tokenKey = (sourceCode: SourceCode, node: Located): string =>
  JSON.stringify(sourceCode.getTokens(node).map(({ type, value }) => `${type} ${value}`));

export const locationOf = (sourceCode: SourceCode, start: number, end: number): SourceLocation => ({
  start: sourceCode.getLocFromIndex(start),
  end: sourceCode.getLocFromIndex(end),
});

/** Whether two tokens stay two with no space between them. */
export function canTouch(left: Token, right: Token): boolean {
  if (left.type === "Punctuator" && right.type === "Punctuator") {
    const isSign = /^(\+\+?|--?)$/;
    return !(isSign.test(left.value) && isSign.test(right.value) && left.value[0] === right.value[0]);
  }
  if (isPunctuator(left, "/")) return !["RegularExpression", "Block", "Line"].includes(right.type);
  const selfDelimiting = ["Punctuator", "String", "Template", "Block"];
  if (selfDelimiting.includes(left.type) || selfDelimiting.includes(right.type)) return true;
  if (right.type === "Line" || right.type === "PrivateIdentifier") return true;
  return left.type !== "Numeric" && right.type === "Numeric" && right.value.startsWith(".");
}

/** The token or comment that holds the character at an offset. */
export function tokenAt(sourceCode: SourceCode, offset: number): Token | undefined {
  const tokens = sourceCode.tokensAndComments;
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tokens[middle].range[1] > offset) high = middle;
    else low = middle + 1;
  }
  return tokens[low]?.range[0] <= offset ? tokens[low] : undefined;
}

export const isComment = (token: Token | undefined): boolean =>
  token?.type === "Line" || token?.type === "Block" || token?.type === "Shebang";
