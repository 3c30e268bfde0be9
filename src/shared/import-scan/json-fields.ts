/** The fields of a JSON object; none if the text is something else. */
export function fieldsOf(text: string | undefined): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? "") };
  } catch {
    return {};
  }
}

/** The strings under some keys, at any depth, of JSON that may have comments. `keys` is a pattern such as `a|b`. */
export function valuesOfKey(keys: string, text: string): string[] {
  const entry = new RegExp(String.raw`"(?:${keys})"\s*:(?:\s|//.*|/\*[^]*?\*/)*("[^"]*"|\[[^\]]*\])`, "g");
  return [...text.matchAll(entry)].flatMap(([, value]) => Array.from(value.matchAll(/"([^"]*)"/g), ([, each]) => each));
}
