/** Section 3.11.5 of SARIF keeps single braces for placeholders such as `{0}`. */
const doubleBraces = (text: string) => text.replace(/[{}]/g, "$&$&");

/** SARIF reads `[a](b)` as a link, in plain text too. Other brackets mean nothing. */
export function literalText(text: string): string {
  return doubleBraces(text).replace(/\](?=\()/g, "\\]");
}

/** A link to one of the result's related locations. */
export function linkToLocation(text: string, id: number): string {
  return `[${doubleBraces(text).replace(/[\\[\]]/g, "\\$&")}](${id})`;
}

export function literalMarkdown(text: string): string {
  return doubleBraces(text).replace(/[\\`*_[\]<>&|~#@!]/g, "\\$&");
}
