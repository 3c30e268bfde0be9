export * from "./changed-ranges";
export * from "./edits";
export * from "./line-index";
export * from "./source-text";
