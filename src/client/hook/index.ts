export { installHook, uninstallHook } from "./install";
export { readManifest, relativePath } from "./project";
export { guardFileNames, optionsForPreCommit } from "./pre-commit-framework";
