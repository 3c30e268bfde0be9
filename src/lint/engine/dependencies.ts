import type { Dialect } from "./types/config";

interface Dependencies {
  espree: typeof import("espree");
  "eslint-scope": typeof import("eslint-scope");
}

/** The copy that the project's ESLint uses, or else ours. Rules get it as it is, so it is required and not imported. */
export function dependencyOf<Name extends keyof Dependencies>(dialect: Dialect, name: Name): Dependencies[Name] {
  return dialect.loadDependency?.(name) ?? (name === "espree" ? require("espree") : require("eslint-scope"));
}
