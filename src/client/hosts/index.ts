export { Channel } from "./channel";
export { startChildHost } from "./child-host";
export { Conversation, LostHost } from "./conversation";
export { hostCommand } from "./host-command";
export { HostPool } from "./host-pool";
export { becomeHost } from "./own-process-host";
export * from "./protocol";
export { RestartingHost } from "./restarting-host";
