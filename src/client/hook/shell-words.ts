const BARE = String.raw`[\w@%+=:,./-]+`;
const WORD = new RegExp(String.raw`(?:${BARE}|'[^']*'|\\')+`, "g");

/** A command line from which sh reads back exactly these words. */
export function joinWords(words: readonly string[]): string {
  const isBare = new RegExp(`^${BARE}$`);
  return words.map((word) => (isBare.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}

/** The reverse of `joinWords`. It does not read the rest of sh's syntax. */
export function splitWords(line: string): string[] {
  return (line.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|\\(')/g, "$1$2"));
}
