export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A path with forward slashes as part of a URI. */
export function encodePath(path: string): string {
  // Going through UTF-8 replaces the lone surrogates that `encodeURIComponent` throws on.
  return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}
