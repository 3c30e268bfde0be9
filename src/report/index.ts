export * from "./report";
export * from "./totals";
