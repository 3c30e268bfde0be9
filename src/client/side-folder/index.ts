export { openSideFolder, type SideFolder } from "./side-folder";
export { removeSideFolders } from "./slots";
