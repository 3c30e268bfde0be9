// A terminal and an editor often differ in LANG. That changes a result only if code sorts or formats with no locale named.

/** By owner and name, the place of the argument that names a locale. */
const LOCALE_ARGUMENTS: [owner: object, name: string, place: number][] = [
  [String.prototype, "localeCompare", 1],
  [String.prototype, "toLocaleLowerCase", 0],
  [String.prototype, "toLocaleUpperCase", 0],
  [Number.prototype, "toLocaleString", 0],
  [BigInt.prototype, "toLocaleString", 0],
  [Date.prototype, "toLocaleString", 0],
  [Date.prototype, "toLocaleDateString", 0],
  [Date.prototype, "toLocaleTimeString", 0],
];

/** The default locale of a Node that starts with this environment. */
export function localeOf({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): string {
  const locale = (LC_ALL ?? LC_MESSAGES ?? LANG ?? "C").replace(/\.[^@]*/, "");
  return locale === "C" || locale === "POSIX" ? "en_US" : locale;
}

/** Calls `onUse` when the default locale is first used. */
export function watchLocale(onUse: () => void): void {
  const formats = Object.getOwnPropertyNames(Intl).filter((name) => Reflect.get(Intl, name).supportedLocalesOf);
  let isUsed = false;
  for (const [owner, name, place] of [...LOCALE_ARGUMENTS, ...formats.map((name) => [Intl, name, 0] as const)]) {
    const note = (args: unknown[]) => {
      if (isUsed || String(args[place] ?? "") !== "") return;
      isUsed = true;
      onUse();
    };
    const watched = new Proxy(Reflect.get(owner, name), {
      apply: (plain, self, args) => (note(args), Reflect.apply(plain, self, args)),
      construct: (plain, args, made) => (note(args), Reflect.construct(plain, args, made)),
    });
    Reflect.set(owner, name, watched);
  }
}
