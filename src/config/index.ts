export { createConfigLoader, type ConfigLoader } from "./config-loader";
export type { ConfigLoaderOptions } from "./config-locator";
export type { ConfigSet } from "./config-set";
export type { FlatConfig } from "./flat/flat-config";
export { fromFlatConfigs } from "./inline-configs";
export { preloadDuring } from "./preloads";
export { overlayForTypeChecker } from "./type-aware/overlay";
export { needsTypeInformation } from "./type-aware/parser-mode";
