import { inspect } from "node:util";

const describe = (key: string | symbol) =>
  inspect(Object.getOwnPropertyDescriptor(globalThis, key), { depth: 5, customInspect: false, maxArrayLength: 1000 });

/** State that rules keep on `globalThis`, where loading them afresh does not reach. */
export class Globals {
  private readonly ofNode = new Set(Reflect.ownKeys(globalThis));
  /** What modules put there as they loaded, and how it looked then. They count on finding it again. */
  private readonly ofModules = new Map<string | symbol, string>();
  private readonly ofRules = new Set<string | symbol>();

  private findNew(): (string | symbol)[] {
    const isKnown = (key: string | symbol) => this.ofNode.has(key) || this.ofModules.has(key) || this.ofRules.has(key);
    return Reflect.ownKeys(globalThis).filter((key) => !isKnown(key));
  }

  afterRules(): void {
    for (const key of this.findNew()) this.ofRules.add(key);
  }

  afterLoading(): void {
    for (const key of this.findNew()) this.ofModules.set(key, describe(key));
  }

  /** Removes what rules added. Returns the name of one that cannot be reset. */
  reset(): string | undefined {
    this.afterRules();
    const changed = [...this.ofModules].find(([key, before]) => describe(key) !== before)?.[0];
    const stuck = [...this.ofRules].find((key) => !Reflect.deleteProperty(globalThis, key));
    this.ofRules.clear();
    return (changed ?? stuck)?.toString();
  }

  /** Modules that load again may replace what they put there. */
  afterReload(): void {
    for (const key of this.ofModules.keys()) this.ofModules.set(key, describe(key));
  }
}
