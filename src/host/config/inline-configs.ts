import type { ConfigSet } from "./config-set";
import { FlatConfigSet } from "./flat/flat-config-set";
import { findEslint } from "./installed-eslint";

/** Flat configs that a program passes in: one object, an array of them, or nothing. Patterns start from `cwd`. */
export function fromFlatConfigs(config: unknown, cwd: string): ConfigSet {
  const configs = Array.isArray(config) ? config : [config ?? {}];
  return new FlatConfigSet({ configs, basePath: cwd, name: "the config", toolchain: { eslint: findEslint(cwd) } });
}
