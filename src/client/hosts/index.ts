export { startChildHost } from "./child-host";
export { Conversation, LostHost } from "./conversation";
export { hostCommand } from "./host-command";
export { HostPool } from "./host-pool";
export { RestartingHost } from "./restarting-host";
