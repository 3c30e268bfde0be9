// Parsers, resolvers and what they load. They have no rules.
import type { PackageRole, PluginEntry } from "../entry";

const inAnyVersion = (names: string[], role?: PackageRole) =>
  names.map((name) => ({ package: name, versions: "*", role }));

export const tools: PluginEntry[] = [
  { package: "typescript-eslint", versions: ">=7 <9" },
  { package: "@typescript-eslint/parser", versions: ">=5 <9" },
  { package: "@babel/eslint-parser", versions: "7" },
  { package: "vue-eslint-parser", versions: ">=9 <11" },
  { package: "svelte-eslint-parser", versions: ">=0.33 <2" },
  { package: "eslint-import-resolver-typescript", versions: ">=3 <5" },
  { package: "prettier", versions: ">=2 <4" },
  { package: "jiti", versions: ">=1 <3" },
  { package: "eslint-import-resolver-node", versions: "0.3", role: "go-between" },
  // It keeps what it reads for whoever made the program.
  { package: "typescript", versions: ">=4 <7", role: "go-between" },
  ...inAnyVersion(["resolve", "graceful-fs", "@eslint/eslintrc", "tinyglobby", "fdir"], "go-between"),
  ...inAnyVersion(["fast-glob", "globby", "dir-glob", "path-type"], "go-between"),
  ...inAnyVersion(["@nodelib/fs.scandir", "@nodelib/fs.stat", "@nodelib/fs.walk"], "go-between"),
  ...inAnyVersion(["unrs-resolver", "oxc-resolver", "rspack-resolver", "@rspack/resolver"], "native-resolver"),
  ...inAnyVersion(
    ["@typescript-eslint/typescript-estree", "@typescript-eslint/project-service", "@typescript-eslint/tsconfig-utils"],
    "type-program",
  ),
  // Not esbuild, SWC or Lightning CSS: they can also bundle, or look for settings.
  ...inAnyVersion(["rollup", "oxc-parser"], "works-on-text"),
  // Configs import these, and they hold nothing from one linted file to the next.
  ...inAnyVersion(["@eslint/compat", "@eslint/js", "globals", "esbuild", "ts-node", "tsx", "vite"]),
  ...inAnyVersion(["svelte", "@sveltejs/kit", "@sveltejs/vite-plugin-svelte"]),
];
