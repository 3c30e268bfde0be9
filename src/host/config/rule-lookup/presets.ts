import { resolveFrom, type InstalledEslint } from "../installed-eslint";
import { BUILTIN_RULES, installedRules } from "./core-rules";

/** `eslint:recommended` or `eslint:all`, as the project's ESLint has it. */
export function corePreset(name: "recommended" | "all", eslint: InstalledEslint | undefined): { rules: object } {
  const presets = eslint && resolveFrom(eslint.folder, "@eslint/js");
  // ESLint 10 does not depend on that package, so a copy beside it may be of any release.
  if (presets && eslint.dialect.major < 10) return { rules: eslint.require(presets).configs[name].rules };

  const source = eslint ? installedRules(eslint) : BUILTIN_RULES;
  const ids = source.names().filter((id) => {
    const meta = source.find(id)?.module.meta;
    return name === "all" ? !meta?.deprecated : meta?.docs?.recommended === true;
  });
  return { rules: Object.fromEntries(ids.map((id) => [id, "error"])) };
}
