export { hostInThisProcess } from "./own-process-host";
export { serve, type ClientConnection } from "./serve";
export { Service } from "./service";
