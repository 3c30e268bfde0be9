export { serve, type Line } from "./serve";
export { Service } from "./service";
