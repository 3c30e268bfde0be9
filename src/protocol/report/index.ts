export * from "./fixes";
export * from "./report";
export * from "./scopes";
export * from "./totals";
