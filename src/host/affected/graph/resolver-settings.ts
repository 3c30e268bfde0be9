import type { ResolvedConfig } from "../../../lint/engine";

export interface ResolverSetting {
  name: string;
  /** Whether it finds modules only as Node and TypeScript do, so that we know where a package's name leads. */
  isStandard: boolean;
}

const STANDARD_RESOLVER = /^(eslint-import-resolver-)?(node|typescript)$/;
const OPTIONS_WITH_OTHER_PLACES = ["alias", "fallback", "moduleDirectory", "modules", "paths", "roots"];

/** The resolvers that a config gives eslint-plugin-import or import-x. */
export function resolversOf({ settings }: ResolvedConfig): ResolverSetting[] {
  return Object.entries(settings).flatMap(([key, value]) => (/^import(-x)?\/resolve/.test(key) ? describe(value) : []));
}

function describe(setting: unknown): ResolverSetting[] {
  if (typeof setting === "string") return [{ name: setting, isStandard: STANDARD_RESOLVER.test(setting) }];
  if (Array.isArray(setting)) return setting.flatMap(describe);
  if (typeof setting !== "object" || setting === null) return [];
  // A resolver that is given as an object keeps its options to itself.
  if ("name" in setting) return [{ name: String(setting.name), isStandard: false }];
  return Object.entries(setting).map(([name, options]) => ({
    name,
    isStandard: STANDARD_RESOLVER.test(name) && !OPTIONS_WITH_OTHER_PLACES.some((option) => options?.[option]),
  }));
}
