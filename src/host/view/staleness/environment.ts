import { DISK } from "../overlay/disk";
import { callSites, fileOf } from "../callers";
import { areAlike, localeOf, watchLocale, type LocaleUse } from "./locale";

/** A use of the environment: one variable, the list of names, a copy of it all, or the language that it sets. */
export type EnvironmentUse =
  { name: string } | { all: "names" | "values" } | { prefix: string } | { locale: LocaleUse };

/** These are read only as a host starts, most of them natively. */
const READ_AT_START = /^(?:NODE_(?:OPTIONS|PATH|PRESERVE_SYMLINKS|ICU_DATA)|TZ|HOME|USERPROFILE|TSESTREE_SINGLE_RUN)$/;

/**
 * Git, hook managers, package managers, shells and terminals set these anew for a commit. They count when code asks
 * for one by name, but not as part of a copy of the whole environment.
 */
const SET_FOR_EACH_COMMAND = new RegExp(
  "^(?:(?:GIT|GITHEAD|npm|PNPM|YARN|BERRY|COREPACK|HUSKY|LEFTHOOK|PRE_COMMIT|SSH|TMUX|TERM|ITERM|VSCODE|WT|LC)(?:_.*)?" +
    "|_|PATH|PWD|OLDPWD|INIT_CWD|SHLVL|NODE|EDITOR|COLOR|COLUMNS|LINES|WINDOWID|GPG_TTY|LANG|LANGUAGE)$",
  "i",
);

/** The `debug` package, of which nearly every project has several copies, lists the names to find its own settings. */
function listsForDebug(): boolean {
  const site = callSites(6).find((site) => ![__filename, ""].includes(fileOf(site)));
  const source = site && DISK.read(fileOf(site));
  if (!source) return false;
  const lines = Buffer.from(source)
    .toString()
    .split("\n", site.getLineNumber()! + 1);
  const fromLine = lines.slice(site.getLineNumber()! - 1).join("");
  return fromLine.slice(site.getColumnNumber()!, site.getColumnNumber()! + 200).includes("/^debug_/i");
}

/** Follows one walk over all names, as `Object.keys` and `{ ...process.env }` make. */
class Walk {
  private at = 0;

  constructor(private readonly names: readonly (string | symbol)[] = []) {}

  /** Whether `name` is the next of the walk. Any other ends it. */
  takes(name: string): boolean {
    const isNext = this.names[this.at] === name;
    this.at = isNext ? this.at + 1 : Infinity;
    return isNext;
  }
}

/** Replaces `process.env` by a proxy that reports its uses. Returns the real one, and the names that code has set. */
export function watchEnvironment(onUse: (use: EnvironmentUse) => void) {
  const real = process.env;
  const written = new Set<string | symbol>();
  let [describing, reading] = [new Walk(), new Walk()];
  const useOf = (name: string | symbol) => void (typeof name === "string" && !written.has(name) && onUse({ name }));
  process.env = new Proxy(real, {
    get(_real, name) {
      if (typeof name === "string" && reading.takes(name)) onUse({ all: "values" });
      else useOf(name);
      return Reflect.get(real, name);
    },
    has: (_real, name) => (useOf(name), name in real),
    getOwnPropertyDescriptor(_real, name) {
      if (typeof name !== "string" || !describing.takes(name)) useOf(name);
      return Reflect.getOwnPropertyDescriptor(real, name);
    },
    ownKeys() {
      const names = Reflect.ownKeys(real);
      [describing, reading] = [new Walk(names), new Walk(names)];
      onUse(listsForDebug() ? { prefix: "DEBUG_" } : { all: "names" });
      return names;
    },
    set: (_real, name, value) => (written.add(name), Reflect.set(real, name, value)),
    deleteProperty: (_real, name) => (written.add(name), Reflect.deleteProperty(real, name)),
  });
  watchLocale((locale) => onUse({ locale }));
  return { real, written };
}

/** The environment variables that project code has depended on. */
export class EnvironmentInputs {
  private readonly names = new Set<string>();
  private readonly prefixes = new Set<string>();
  private readonly wholes = new Set<"names" | "values">();
  private readonly localeUses = new Set<LocaleUse>();
  private readonly watched;
  /** As the last client gave it. */
  private given?: NodeJS.ProcessEnv;
  /** Node settles it as it starts. */
  private readonly locale = localeOf(process.env);

  constructor(isProjectCodeRunning: () => boolean) {
    this.watched = watchEnvironment((use) => {
      if (!this.has(use) && ("locale" in use || isProjectCodeRunning())) this.add(use);
    });
  }

  private has(use: EnvironmentUse): boolean {
    return "name" in use ? this.names.has(use.name) : "all" in use && this.wholes.has(use.all);
  }

  add(use: EnvironmentUse): void {
    if ("name" in use) this.names.add(process.platform === "win32" ? use.name.toUpperCase() : use.name);
    else if ("all" in use) this.wholes.add(use.all);
    else if ("locale" in use) this.localeUses.add(use.locale);
    else this.prefixes.add(use.prefix);
  }

  /** Makes `env` the environment, but for what project code has set itself. Returns a changed name that matters. */
  switchTo(env: NodeJS.ProcessEnv): string | undefined {
    const { real, written } = this.watched;
    const [before, isFirst] = [this.given ?? { ...real }, !this.given];
    this.given = { ...env };
    const changed = Object.keys({ ...before, ...env }).filter((name) => before[name] !== env[name]);
    for (const name of changed) {
      if (written.has(name)) continue;
      if (env[name] === undefined) delete real[name];
      else real[name] = env[name];
    }
    if (isFirst) return undefined;
    return changed.find((name) => this.matters(name, before[name] === undefined || env[name] === undefined));
  }

  /** Code may first use the locale in the course of a run, so ask after its requests too. */
  get usesOtherLocale(): boolean {
    return [...this.localeUses].some((use) => this.given && !areAlike(this.locale, localeOf(this.given), use));
  }

  private matters(name: string, cameOrWent: boolean): boolean {
    const upperCase = name.toUpperCase();
    if (this.names.has(process.platform === "win32" ? upperCase : name) || READ_AT_START.test(name)) return true;
    if ([...this.prefixes].some((prefix) => upperCase.startsWith(prefix))) return true;
    return !SET_FOR_EACH_COMMAND.test(name) && (this.wholes.has("values") || (cameOrWent && this.wholes.has("names")));
  }
}
