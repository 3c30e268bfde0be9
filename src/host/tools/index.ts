export { startTools } from "./tool-host";
