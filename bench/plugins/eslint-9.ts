import { flat, type Project } from "./project";

export const ESLINT_9: Project = {
  name: "eslint-9",
  packages: [
    "eslint@9.39.5",
    "@antfu/eslint-config@4.19.0",
    "@babel/core@7.29.21",
    "@babel/eslint-parser@7.29.20",
    "@babel/preset-react@7.29.17",
    "@eslint/compat@2.1.1",
    "eslint-config-standard@16.0.3",
    "eslint-plugin-import@2.32.0",
    "eslint-plugin-jsx-a11y@6.10.2",
    "eslint-plugin-node@11.1.0",
    "eslint-plugin-promise@5.2.0",
    "eslint-plugin-react@7.37.5",
    "jiti@2.7.0",
    "typescript@5.9.3",
  ],
  comparisons: [
    {
      name: "eslint-plugin-react, all rules",
      code: ["react-table@7.8.0", "src"],
      files: flat(`import js from "@eslint/js";
        import react from "eslint-plugin-react";
        export default [js.configs.recommended, react.configs.flat.all, { settings: { react: { version: "18.3" } } }];`),
    },
    {
      name: "eslint-plugin-import, all rules",
      code: ["axios@1.7.9", "lib"],
      files: flat(`import plugin from "eslint-plugin-import";
        const needOptions = ["enforce-node-protocol-usage", "no-unused-modules"];
        const names = Object.keys(plugin.rules).filter((name) => !needOptions.includes(name));
        const rules = Object.fromEntries(names.map((name) => ["import/" + name, "error"]));
        export default [{ plugins: { import: plugin }, rules }];`),
    },
    {
      name: "eslint-plugin-jsx-a11y, Babel's parser",
      code: ["react-table@7.8.0", "src"],
      files: flat(`import parser from "@babel/eslint-parser";
        import js from "@eslint/js";
        import a11y from "eslint-plugin-jsx-a11y";
        const babelOptions = { babelrc: false, configFile: false, presets: ["@babel/preset-react"] };
        const languageOptions = { parser, parserOptions: { requireConfigFile: false, babelOptions } };
        export default [js.configs.recommended, a11y.flatConfigs.strict, { languageOptions }];`),
    },
    {
      name: "standard, through FlatCompat and @eslint/compat",
      code: ["axios@1.7.9", "lib"],
      files: flat(`import { fixupConfigRules } from "@eslint/compat";
        import { FlatCompat } from "@eslint/eslintrc";
        const compat = new FlatCompat({ baseDirectory: import.meta.dirname });
        export default fixupConfigRules(compat.extends("standard", "plugin:node/recommended"));`),
    },
    {
      name: "@antfu/eslint-config in `eslint.config.ts`",
      code: ["immer@10.1.1", "src", "package.json", "readme.md"],
      files: {
        "eslint.config.ts": `import antfu from "@antfu/eslint-config";
          export default antfu({ isInEditor: false, vue: false, typescript: true as boolean });`,
      },
    },
  ],
};
