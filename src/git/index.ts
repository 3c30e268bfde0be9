export { tooLarge } from "./blobs";
export type * from "./change";
export type { GitContext } from "./context";
export { hasCommit, mergeBase, parentsOf, resolveCommit } from "./commits";
export { diffContents } from "./diff-contents";
export { fetchCommits, type FetchOptions } from "./fetch";
export { checkedOutForms, storedForms } from "./filters";
export { findHooksFolder, setLocalSetting } from "./hooks-folder";
export { readChange } from "./read-change";
export { renameWithRetries } from "./rename";
export {
  findRepository,
  findRoot,
  isCommitting,
  isPickingSeveral,
  mergeHeadsOf,
  openRepository,
  type Repository,
} from "./repository";
export { trustFolder } from "./run-git";
export { isNothingStaged, refreshEntries, restage } from "./stage";
