export * from "./changed-ranges";
export * from "./edits";
export * from "./grouping";
export * from "./line-edits";
export * from "./line-index";
export * from "./printable";
export * from "./source-text";
export * from "./wording";
