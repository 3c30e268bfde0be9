// A terminal and an editor often differ in LANG. That changes a result only if code sorts or formats with no locale named.

/** `letters` is sorting and changing case. `formats` is all else, such as numbers and dates. */
export type LocaleUse = "letters" | "formats";

/** With each, the place of the argument that names a locale. */
const LOCALE_METHODS: [owner: object, name: string, place: number][] = [
  [String.prototype, "localeCompare", 1],
  [String.prototype, "toLocaleLowerCase", 0],
  [String.prototype, "toLocaleUpperCase", 0],
  [Number.prototype, "toLocaleString", 0],
  [BigInt.prototype, "toLocaleString", 0],
  [Date.prototype, "toLocaleString", 0],
  [Date.prototype, "toLocaleDateString", 0],
  [Date.prototype, "toLocaleTimeString", 0],
];

/** These languages sort and change case by Unicode's default rules. */
const DEFAULT_LETTERS = /^(?!fr_CA)(?:en|de|fr|it|nl|pt)(?:_[A-Z]{2})?$/;

/** The default locale of a Node that starts with this environment. */
export function localeOf({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): string {
  const locale = (LC_ALL ?? LC_MESSAGES ?? LANG ?? "C").replace(/\.[^@]*/, "");
  return locale === "C" || locale === "POSIX" ? "en_US" : locale;
}

export const areAlike = (one: string, other: string, use: LocaleUse): boolean =>
  one === other || (use === "letters" && DEFAULT_LETTERS.test(one) && DEFAULT_LETTERS.test(other));

/** Calls `onUse` when the default locale is first used in either way. */
export function watchLocale(onUse: (use: LocaleUse) => void): void {
  const classes = Object.getOwnPropertyNames(Intl).filter((name) => Reflect.get(Intl, name).supportedLocalesOf);
  const used = new Set<LocaleUse>();
  for (const [owner, name, place] of [...LOCALE_METHODS, ...classes.map((name) => [Intl, name, 0] as const)]) {
    const use = owner === String.prototype || name === "Collator" ? "letters" : "formats";
    const note = (args: unknown[]) => {
      if (used.has(use) || String(args[place] ?? "") !== "") return;
      used.add(use);
      onUse(use);
    };
    const watched = new Proxy(Reflect.get(owner, name), {
      apply: (plain, self, args) => (note(args), Reflect.apply(plain, self, args)),
      construct: (plain, args, made) => (note(args), Reflect.construct(plain, args, made)),
    });
    Reflect.set(owner, name, watched);
  }
}
