export { installHook, uninstallHook } from "./install";
export { guardFileNames, optionsForPreCommit } from "./pre-commit-framework";
