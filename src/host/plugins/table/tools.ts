// Parsers, resolvers and what they load. They have no rules.
import type { PluginEntry } from "../entry";

const withRole = (role: PluginEntry["role"], names: string[]) => names.map((name) => ({ package: name, role }));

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
  ...withRole("go-between", ["resolve", "graceful-fs", "@eslint/eslintrc", "tinyglobby", "fdir"]),
  ...withRole("native-resolver", ["unrs-resolver", "oxc-resolver", "rspack-resolver", "@rspack/resolver"]),
  ...withRole("type-program", [
    "@typescript-eslint/typescript-estree",
    "@typescript-eslint/project-service",
    "@typescript-eslint/tsconfig-utils",
  ]),
];
