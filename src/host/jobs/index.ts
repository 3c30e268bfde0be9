export { filenameOf, runJob } from "./run-job";
