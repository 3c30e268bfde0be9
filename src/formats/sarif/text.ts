/** SARIF reads `{0}` as a placeholder and `[a](b)` as a link, in plain text too. Other brackets mean nothing. */
export function literalText(text: string): string {
  return text.replace(/\{\d+\}/g, "{$&}").replace(/\](?=\()/g, "\\]");
}

export function literalMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&|~#@!]/g, "\\$&").replace(/\{\d+\}/g, "{$&}");
}
