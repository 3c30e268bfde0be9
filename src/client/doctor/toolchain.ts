// The tools that a repository has, going by the names of files.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../shared/projects";

const PACKAGES = {
  eslint: "eslint",
  prettier: "prettier",
  typescript: "typescript",
  oxlint: "oxlint",
  biome: "@biomejs/biome",
  oxfmt: "oxfmt",
};

export type InstalledTools = { [Name in keyof typeof PACKAGES]?: string };

function versionOf(name: string, folder: string): string | undefined {
  const manifests = [...foldersUpFrom(folder)].map((at) => path.join(at, "node_modules", name, "package.json"));
  const manifest = manifests.find((file) => existsSync(file));
  return manifest && JSON.parse(readFileSync(manifest, "utf8")).version;
}

/** The version of each tool that is installed for a folder. */
export function installedTools(folder: string): InstalledTools {
  const versions = Object.entries(PACKAGES).map(([tool, name]) => [tool, versionOf(name, folder)]);
  return Object.fromEntries(versions.filter(([, version]) => version));
}

export function describeTools(tools: InstalledTools): string {
  return Object.entries(tools)
    .map(([tool, version]) => `${tool} ${version}`)
    .join(", ");
}

const INSTALL_STEPS: [lockfile: string, steps: string[]][] = [
  ["pnpm-lock.yaml", ["corepack enable", "pnpm install --frozen-lockfile"]],
  ["yarn.lock", ["corepack enable", "yarn install"]],
  ["bun.lock", ["npx bun install --frozen-lockfile"]],
  ["package-lock.json", ["npm ci"]],
];

/** The commands that install the packages in CI, and the folder that they run in. `files` are paths from the root. */
export function installSteps(files: ReadonlySet<string>, folder: string): { folder: string; commands: string[] } {
  for (const at of foldersUpFrom(folder || ".")) {
    const found = INSTALL_STEPS.find(([lockfile]) => files.has(path.posix.join(at, lockfile)));
    if (found) return { folder: at, commands: found[1] };
  }
  return { folder: folder || ".", commands: ["npm install"] };
}
