export { createConfigLoader, type ConfigLoader } from "./config-loader";
export type { ConfigSet } from "./config-set";
export type { FlatConfig } from "./flat/flat-config";
export { fromFlatConfigs } from "./inline-configs";
export { findEslint } from "./installed-eslint";
export { needsTypeInformation } from "./type-aware/parser-mode";
