export { EslintrcConfigSet } from "./eslintrc-config-set";
export { findIgnoreFolder } from "./ignore-folder";
