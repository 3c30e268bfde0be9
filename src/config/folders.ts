export { displayPath, foldersUpFrom, isFile, isInside, readText } from "../projects";
