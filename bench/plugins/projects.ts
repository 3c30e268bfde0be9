// What is installed, what is linted, and with which config.

export interface Comparison {
  name: string;
  /** A package from npm, and the folders or files of it to lint. */
  code: [release: string, ...paths: string[]];
  /** The files to add beside that code. */
  files: Record<string, string>;
}

export interface Project {
  name: string;
  packages: string[];
  comparisons: Comparison[];
}

const flat = (source: string) => ({ "eslint.config.mjs": source });

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, target: "ES2022", module: "ESNext", moduleResolution: "Bundler", noEmit: true },
});

const typeChecked = (parserOptions: string) => ({
  "tsconfig.json": TSCONFIG,
  ...flat(`import ts from "typescript-eslint";
    export default [ts.configs.eslintRecommended, ...ts.configs.all, { languageOptions: { parserOptions: ${parserOptions} } }];`),
});

const ON_ESLINT_10: Comparison[] = [
  {
    name: "typescript-eslint, strict and stylistic",
    code: ["rxjs@7.8.1", "src/internal/operators"],
    files: flat(`import js from "@eslint/js";
      import { defineConfig } from "eslint/config";
      import ts from "typescript-eslint";
      export default defineConfig({
        files: ["**/*.ts"],
        extends: [js.configs.recommended, ts.configs.strict, ts.configs.stylistic],
      });`),
  },
  {
    name: "typescript-eslint, all rules, `projectService`",
    code: ["@tanstack/query-core@5.59.17", "src"],
    files: typeChecked("{ projectService: true }"),
  },
  {
    name: "typescript-eslint, all rules, `project`",
    code: ["immer@10.1.1", "src"],
    files: typeChecked("{ project: true }"),
  },
  {
    name: "@stylistic, all rules",
    code: ["express@4.21.2", "lib"],
    files: flat(`import stylistic from "@stylistic/eslint-plugin";
      export default [stylistic.configs.all];`),
  },
  {
    name: "eslint-plugin-react-hooks, all rules",
    code: ["react-table@7.8.0", "src/hooks", "src/plugin-hooks"],
    files: flat(`import hooks from "eslint-plugin-react-hooks";
      const rules = Object.fromEntries(Object.keys(hooks.rules).map((name) => ["react-hooks/" + name, "error"]));
      export default [
        { plugins: { "react-hooks": hooks }, rules, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
      ];`),
  },
  {
    name: "eslint-plugin-unicorn, all rules",
    code: ["axios@1.7.9", "lib"],
    files: flat(`import unicorn from "eslint-plugin-unicorn";
      export default [unicorn.configs.all];`),
  },
  {
    name: "eslint-plugin-vue, parser and processor",
    code: ["vitepress@1.5.0", "dist/client/theme-default/components"],
    files: flat(`import js from "@eslint/js";
      import vue from "eslint-plugin-vue";
      import ts from "typescript-eslint";
      export default [
        js.configs.recommended,
        ...vue.configs["flat/recommended"],
        { files: ["**/*.vue"], languageOptions: { parserOptions: { parser: ts.parser } } },
      ];`),
  },
  {
    name: "eslint-plugin-prettier",
    code: ["express@4.21.2", "lib"],
    files: flat(`import prettier from "eslint-plugin-prettier/recommended";
      export default [prettier];`),
  },
  {
    name: "@eslint/json, all rules",
    code: ["webpack@5.96.1", "schemas/plugins"],
    files: flat(`import json from "@eslint/json";
      const rules = Object.fromEntries(Object.keys(json.rules).map((name) => ["json/" + name, "error"]));
      export default [{ ignores: ["**/*.js"] }, { files: ["**/*.json"], plugins: { json }, language: "json/json", rules }];`),
  },
  {
    name: "@eslint/markdown, all rules",
    code: ["fastify@5.2.0", "docs/Guides"],
    files: flat(`import markdown from "@eslint/markdown";
      const rules = Object.fromEntries(Object.keys(markdown.rules).map((name) => ["markdown/" + name, "error"]));
      export default [{ files: ["**/*.md"], plugins: { markdown }, language: "markdown/gfm", rules }];`),
  },
  {
    name: "@eslint/markdown, processor",
    code: ["fastify@5.2.0", "docs/Guides"],
    files: flat(`import js from "@eslint/js";
      import markdown from "@eslint/markdown";
      export default [js.configs.recommended, ...markdown.configs.processor, { rules: { semi: "error" } }];`),
  },
];

const ON_ESLINT_9: Comparison[] = [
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
];

const ON_ESLINT_8: Comparison[] = [
  {
    name: "airbnb-base in an `.eslintrc`, CommonJS",
    code: ["express@4.21.2", "lib"],
    files: { ".eslintrc": "root: true\nextends: airbnb-base\nenv:\n  node: true\n" },
  },
  {
    name: "airbnb-base in an `.eslintrc`, modules",
    code: ["axios@1.7.9", "lib"],
    files: { ".eslintrc.json": JSON.stringify({ root: true, extends: ["eslint:recommended", "airbnb-base"] }) },
  },
];

export const PROJECTS: Project[] = [
  {
    name: "eslint-10",
    packages: [
      "eslint@10.17.0",
      "@eslint/js@10.0.1",
      "@eslint/json@2.1.2",
      "@eslint/markdown@9.0.0",
      "@stylistic/eslint-plugin@6.1.0",
      "eslint-config-prettier@10.1.8",
      "eslint-plugin-prettier@5.5.7",
      "eslint-plugin-react-hooks@7.1.1",
      "eslint-plugin-unicorn@65.0.1",
      "eslint-plugin-vue@10.13.0",
      "prettier@3.10.3",
      "typescript@5.9.3",
      "typescript-eslint@8.76.0",
      "vue-eslint-parser@10.5.1",
    ],
    comparisons: ON_ESLINT_10,
  },
  {
    name: "eslint-9",
    packages: ["eslint@9.39.5", "eslint-plugin-import@2.32.0", "eslint-plugin-react@7.37.5"],
    comparisons: ON_ESLINT_9,
  },
  {
    name: "eslint-8",
    packages: ["eslint@8.57.1", "eslint-config-airbnb-base@15.0.0", "eslint-plugin-import@2.32.0"],
    comparisons: ON_ESLINT_8,
  },
];
