import type { ConfigSet } from "./config-set";
import { findEslint } from "./installed-eslint";

/** Flat configs that a program passes in: one object, an array of them, or nothing. Patterns start from `cwd`. */
export function fromFlatConfigs(config: unknown, cwd: string): ConfigSet {
  const { FlatConfigSet } = require("./flat/flat-config-set") as typeof import("./flat/flat-config-set");
  const configs = Array.isArray(config) ? config : [config ?? {}];
  return new FlatConfigSet({ configs, basePath: cwd, name: "the config", toolchain: { eslint: findEslint(cwd) } });
}
