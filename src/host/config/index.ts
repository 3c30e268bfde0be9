export { createConfigLoader, type ConfigLoader } from "./config-loader";
export type { ConfigFlags } from "./config-flags";
export type { ConfigLoaderOptions } from "./config-locator";
export type { ConfigSet } from "./config-set";
export type { FlatConfig } from "./flat/flat-config";
export { fromFlatConfigs } from "./inline-configs";
export { needsTypeInformation } from "./type-aware/parser-mode";
