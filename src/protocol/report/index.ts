export * from "./fixes";
export type * from "./message";
export * from "./report";
export * from "./scopes";
export * from "./suppressed";
export * from "./totals";
