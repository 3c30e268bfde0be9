export { createConfigFileFinder, hasConfigName, manifestWith } from "./config-files";
export { environmentOf, type ProjectEnvironment } from "./environment";
export { displayPath, foldersUpFrom, fromRoot, isFile, isInside, readText } from "./folders";
export { folderWithConfig, ProjectFinder, type ProjectLookup } from "./project-finder";
export { findReferences } from "./references";
