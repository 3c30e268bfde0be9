export type * from "./change";
export { hasCommit, mergeBase, parentsOf, resolveCommit } from "./commits";
export { diffContents } from "./diff-contents";
export { fetchCommits } from "./fetch";
export { readChange } from "./read-change";
export { tooLarge } from "./read-files";
export { findRepository, findRoot, openRepository, type Repository } from "./repository";
export { trustFolder } from "./run-git";
