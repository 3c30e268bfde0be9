export { hostInThisProcess } from "./own-process-host";
export { serve, type Line } from "./serve";
export { Service } from "./service";
