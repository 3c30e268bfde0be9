export { installHook, uninstallHook } from "./install";
export { changeForPreCommit, guardFileNames } from "./pre-commit-framework";
