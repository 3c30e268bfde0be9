import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The top folders of src/, from the top layer down. A folder may import only those of lower layers, types too. */
const LAYERS = [["entry"], ["client", "host", "output"], ["lint"], ["protocol"], ["shared"]];

const importDirection = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const forbidden = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const message = `src/${folder} may import only from the layers below it. See docs/architecture.md.`;
    const patterns = [{ regex: `^(\\.\\./){2,}(${forbidden.join("|")})/`, message }];
    return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "object-shorthand": "error",
      // Tests and a few named places load a module by a path that is only known at run time.
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  importDirection,
);
