export type * from "./report";
export * from "./totals";
