export { installHook, uninstallHook } from "./install";
export { guardFileNames, optionsForPreCommit } from "./pre-commit-framework";
export { dependenciesOf, readManifest, relativePath } from "./project";
export { joinWords } from "./shell-words";
export type { StagedTask } from "./staged-tasks";
export { hookStatus } from "./status";
