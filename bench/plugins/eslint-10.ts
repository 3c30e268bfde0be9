import { allRulesOf, flat, JSX, TSCONFIG, type Project } from "./project";

const typeChecked = (parserOptions: string) => ({
  ...TSCONFIG,
  ...flat(`import ts from "typescript-eslint";
    export default [...ts.configs.all, { languageOptions: { parserOptions: ${parserOptions} } }];`),
});

const preset = (plugin: string, name: string) =>
  flat(`import plugin from "${plugin}";
    export default [plugin.configs["${name}"]].flat();`);

export const ESLINT_10: Project = {
  name: "eslint-10",
  packages: [
    "eslint@10.17.0",
    "@eslint-community/eslint-plugin-eslint-comments@4.8.1",
    "@eslint/css@2.0.1",
    "@eslint/js@10.0.1",
    "@eslint/json@2.1.2",
    "@eslint/markdown@9.0.0",
    "@stylistic/eslint-plugin@6.1.0",
    "eslint-config-prettier@10.1.8",
    "eslint-plugin-import-x@4.20.3",
    "eslint-plugin-jest@29.18.2",
    "eslint-plugin-jsdoc@62.9.0",
    "eslint-plugin-n@18.6.0",
    "eslint-plugin-perfectionist@5.14.0",
    "eslint-plugin-prettier@5.5.7",
    "eslint-plugin-promise@7.3.0",
    "eslint-plugin-react-hooks@7.1.1",
    "eslint-plugin-regexp@3.3.3",
    "eslint-plugin-sonarjs@4.2.3",
    "eslint-plugin-svelte@3.24.1",
    "eslint-plugin-unicorn@65.0.1",
    "eslint-plugin-vue@10.13.0",
    "eslint-plugin-yml@3.10.1",
    "prettier@3.10.3",
    "svelte@5.61.1",
    "typescript@5.9.3",
    "typescript-eslint@8.76.0",
    "vue-eslint-parser@10.5.1",
  ],
  comparisons: [
    {
      name: "ESLint's own rules, all",
      code: ["axios@1.7.9", "lib"],
      files: flat(`import js from "@eslint/js";
        export default [js.configs.all];`),
    },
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
      files: preset("@stylistic/eslint-plugin", "all"),
    },
    {
      name: "eslint-plugin-react-hooks, all rules",
      code: ["react-table@7.8.0", "src/hooks", "src/plugin-hooks"],
      files: allRulesOf("eslint-plugin-react-hooks", JSX),
    },
    {
      name: "eslint-plugin-unicorn, all rules",
      code: ["axios@1.7.9", "lib"],
      files: preset("eslint-plugin-unicorn", "all"),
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
      files: flat(`export { default } from "eslint-plugin-prettier/recommended";`),
    },
    {
      name: "@eslint/json, all rules",
      code: ["webpack@5.96.1", "schemas/plugins/css", "schemas/plugins/sharing", "package.json"],
      files: allRulesOf("@eslint/json", `files: ["**/*.json"], language: "p/json"`),
    },
    {
      name: "@eslint/markdown, all rules",
      code: ["fastify@5.2.0", "docs/Guides"],
      files: allRulesOf("@eslint/markdown", `files: ["**/*.md"], language: "p/gfm"`),
    },
    {
      name: "@eslint/markdown, processor",
      code: ["fastify@5.2.0", "docs/Guides"],
      files: flat(`import js from "@eslint/js";
        import markdown from "@eslint/markdown";
        export default [js.configs.recommended, ...markdown.configs.processor, { rules: { semi: "error" } }];`),
    },
    {
      name: "@eslint/css, all rules",
      code: ["@docusaurus/theme-classic@3.6.3", "src"],
      files: allRulesOf("@eslint/css", `files: ["**/*.css"], language: "p/css"`),
    },
    {
      name: "eslint-plugin-eslint-comments",
      code: ["webpack@5.96.1", "lib/util"],
      files: flat(`import js from "@eslint/js";
        import comments from "@eslint-community/eslint-plugin-eslint-comments/configs";
        const rules = { "@eslint-community/eslint-comments/require-description": "error" };
        export default [js.configs.recommended, comments.recommended, { rules }];`),
    },
    {
      name: "eslint-plugin-import-x",
      code: ["@tanstack/query-core@5.59.17", "src"],
      files: flat(`import { flatConfigs } from "eslint-plugin-import-x";
        import { parser } from "typescript-eslint";
        const rules = { "import-x/no-cycle": 2, "import-x/order": 2, "import-x/exports-last": 2 };
        const settings = { "import-x/extensions": [".ts"], "import-x/resolver": { node: { extensions: [".ts"] } } };
        export default [flatConfigs.recommended, { files: ["**/*.ts"], languageOptions: { parser }, settings, rules }];`),
    },
    {
      name: "eslint-plugin-jest",
      code: ["react-table@7.8.0", "src/hooks/tests", "src/plugin-hooks/tests"],
      files: flat(`import jest from "eslint-plugin-jest";
        const needTypes = Object.keys(jest.rules).filter((name) => jest.rules[name].meta.docs.requiresTypeChecking);
        const rules = Object.fromEntries(needTypes.map((name) => ["jest/" + name, "off"]));
        export default [jest.configs["flat/all"], { rules, settings: { jest: { version: 29 } }, ${JSX} }];`),
    },
    {
      name: "eslint-plugin-jsdoc",
      code: ["axios@1.7.9", "lib"],
      files: preset("eslint-plugin-jsdoc", "flat/recommended"),
    },
    {
      name: "eslint-plugin-n, all rules",
      code: ["fastify@5.2.0", "lib"],
      files: allRulesOf("eslint-plugin-n", `languageOptions: { sourceType: "commonjs" }`),
    },
    {
      name: "eslint-plugin-perfectionist",
      code: ["axios@1.7.9", "lib"],
      files: preset("eslint-plugin-perfectionist", "recommended-natural"),
    },
    {
      name: "eslint-plugin-promise, all rules",
      code: ["axios@1.7.9", "lib"],
      files: allRulesOf("eslint-plugin-promise"),
    },
    {
      name: "eslint-plugin-regexp, all rules",
      code: ["prismjs@1.29.0", "prism.js", "components/prism-bash.js", "components/prism-ruby.js"],
      files: preset("eslint-plugin-regexp", "flat/all"),
    },
    {
      name: "eslint-plugin-sonarjs, all rules",
      code: ["express@4.21.2", "lib"],
      files: allRulesOf("eslint-plugin-sonarjs"),
    },
    {
      name: "eslint-plugin-svelte, all rules",
      code: ["svelte-select@5.8.3", "Select.svelte", "ClearIcon.svelte", "LoadingIcon.svelte"],
      files: preset("eslint-plugin-svelte", "all"),
    },
    {
      name: "eslint-plugin-yml",
      code: ["@readme/oas-examples@5.19.2", "3.1/yaml"],
      files: preset("eslint-plugin-yml", "standard"),
    },
  ],
};
