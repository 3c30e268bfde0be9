/** With the line end that most lines of `model` have. */
export function withLineEndsOf(model: string, text: string): string {
  const lineCount = model.split("\n").length - 1;
  if (lineCount === 0) return text;
  return text.replace(/\r?\n/g, 2 * (model.split("\r\n").length - 1) > lineCount ? "\r\n" : "\n");
}
