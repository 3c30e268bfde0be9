export type * from "./affected";
export { Channel } from "./channel";
export type * from "./config-options";
export type * from "./jobs";
export * from "./requests";
export type * from "./survey";
export type * from "./tools";
