import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of src/ that each one may import. Types are exempt, as they run no code. Nothing imports an entry point. */
const MAY_IMPORT = {
  errors: [],
  modules: [],
  text: ["errors"],
  engine: ["errors", "text"],
  report: ["engine", "text"],
  rules: ["text", "engine"],
  typescript: ["engine"],
  git: ["errors", "text"],
  projects: [],
  config: ["errors", "modules", "text", "engine", "rules", "typescript", "projects"],
  linter: ["errors", "engine", "config"],
  fix: ["errors", "text", "engine", "report"],
  pairing: ["text", "report"],
  prettier: ["errors", "modules", "text", "engine", "report"],
  view: ["errors", "modules", "text", "engine"],
  imports: ["text", "engine", "config", "projects"],
  jobs: ["errors", "text", "engine", "report", "config", "fix", "pairing", "prettier", "view"],
  service: ["errors", "projects", "config", "jobs", "prettier", "view", "imports", "host"],
  host: ["errors", "service", "host-process"],
  daemon: ["modules", "text", "host"],
  "daemon-listener": ["host", "daemon"],
  "host-process": ["modules", "service", "host", "daemon-listener"],
  check: ["errors", "text", "report", "git", "projects", "host", "daemon", "pairing"],
  write: ["errors", "text", "report", "git"],
  pipeline: ["errors", "report", "git", "projects", "check", "write"],
  hook: ["errors", "text", "git"],
  formats: ["errors", "text", "report", "github"],
  github: ["errors", "text", "report"],
  help: ["errors", "rules", "formats"],
  cli: ["errors", "modules", "text", "report", "config", "pipeline", "hook", "formats", "git", "daemon", "help"],
  "cli-pnp": ["cli"],
  action: ["errors", "text", "report", "git", "pipeline", "formats", "github"],
};

function importDirection([folder, allowed]) {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const source = `/^(\\.\\.\\u002F)+(${[...forbidden, "index"].join("|")})(\\u002F|$)/`;
  const importers =
    'ImportDeclaration[importKind!="type"], ImportExpression, ExportNamedDeclaration, ExportAllDeclaration';
  const selector = `:matches(${importers}, CallExpression[callee.name="require"]) > Literal[value=${source}]`;
  const message = `src/${folder} may import only: ${allowed.join(", ") || "nothing"}. See docs/architecture.md.`;
  return { files: [`src/${folder}/**`], rules: { "no-restricted-syntax": ["error", { selector, message }] } };
}

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "object-shorthand": "error",
      // `require` is how a module is loaded only on the path that needs it.
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(importDirection),
);
