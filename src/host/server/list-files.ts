import { readdirSync, type Dirent } from "node:fs";
import path from "node:path";
import type { Listing } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import type { ProjectFinder } from "../../shared/projects";
import type { ConfigLoader } from "../config";

/** Every file of this project under a folder that the config does not ignore. Links are not followed. */
export async function listFiles(top: string, configs: ConfigLoader, projects: ProjectFinder): Promise<Listing> {
  const listing: Listing = { files: [], unconfigured: [], otherProjects: [] };
  const project = projects.projectIn(top);

  async function walk(folder: string): Promise<void> {
    if (projects.projectIn(folder) !== project) return void listing.otherProjects.push(folder);
    for (const entry of listFolder(folder)) {
      const inner = path.join(folder, entry.name);
      const config = entry.isFile() && (await configs.configFor(inner));
      if (config) listing[configs.isDefault(config) ? "unconfigured" : "files"].push(inner);
      if (entry.isDirectory() && entry.name !== ".git" && !(await configs.isDirectoryIgnored(inner))) await walk(inner);
    }
  }

  await walk(top);
  return listing;
}

function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    throw new UserError(`Cannot list ${folder}: ${messageOf(cause)}`, {
      remedy: "Make it readable, or ignore it in the config.",
      cause,
    });
  }
}
