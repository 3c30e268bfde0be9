export { createConfigFileFinder, manifestWith } from "../projects";
