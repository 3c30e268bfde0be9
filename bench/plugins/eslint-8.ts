import { eslintrc, TSCONFIG, type Project } from "./project";

export const ESLINT_8: Project = {
  name: "eslint-8",
  packages: [
    "eslint@8.57.1",
    "@typescript-eslint/eslint-plugin@5.62.0",
    "@typescript-eslint/parser@5.62.0",
    "eslint-config-airbnb-base@15.0.0",
    "eslint-config-react-app@7.0.1",
    "eslint-plugin-import@2.32.0",
    "eslint-plugin-markdown@3.0.1",
    "eslint-plugin-vue@9.33.0",
    "typescript@5.1.6",
  ],
  comparisons: [
    {
      name: "airbnb-base in an `.eslintrc`, CommonJS",
      code: ["express@4.21.2", "lib"],
      files: { ".eslintrc": "root: true\nextends: airbnb-base\nenv:\n  node: true\n" },
    },
    {
      name: "airbnb-base in an `.eslintrc`, modules",
      code: ["axios@1.7.9", "lib"],
      files: eslintrc({ extends: ["eslint:recommended", "airbnb-base"] }),
    },
    {
      name: "react-app in an `.eslintrc`",
      code: ["react-table@7.8.0", "src"],
      files: eslintrc({ extends: ["react-app", "react-app/jest"], settings: { jest: { version: 29 } } }),
    },
    {
      name: "typescript-eslint 5 in an `.eslintrc`, all rules",
      code: ["immer@10.1.1", "src"],
      files: {
        ...TSCONFIG,
        ...eslintrc({ extends: "plugin:@typescript-eslint/all", parserOptions: { project: "tsconfig.json" } }),
      },
    },
    {
      name: "eslint-plugin-vue 9 in an `.eslintrc`",
      code: ["vitepress@1.5.0", "dist/client/theme-default/components"],
      files: eslintrc({
        extends: ["eslint:recommended", "plugin:vue/vue3-recommended"],
        overrides: [{ files: "*.vue", parserOptions: { parser: "@typescript-eslint/parser" } }],
      }),
    },
    {
      name: "eslint-plugin-markdown 3 in an `.eslintrc`",
      code: ["fastify@5.2.0", "docs/Guides"],
      files: eslintrc({ extends: ["eslint:all", "plugin:markdown/recommended"], env: { es2022: true } }),
    },
  ],
};
