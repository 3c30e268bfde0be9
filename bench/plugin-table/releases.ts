import type { Install } from "../plugins/install";

const set = (name: string, releases: string): Install => ({ name: `table-${name}`, packages: releases.split(/\s+/) });

/** The newest release of each plugin that runs on the newest ESLint. */
export const CURRENT = set(
  "current",
  `@cspell/eslint-plugin@10.5.2 @eslint-community/eslint-plugin-eslint-comments@4.8.1
    @eslint-react/eslint-plugin@5.30.9 @next/eslint-plugin-next@16.5.3 @stylistic/eslint-plugin@6.1.0
    @tanstack/eslint-plugin-query@5.108.7 @typescript-eslint/eslint-plugin@8.77.0 @typescript-eslint/parser@8.77.0
    @vitest/eslint-plugin@1.6.27 eslint-plugin-antfu@3.3.1 eslint-plugin-better-tailwindcss@4.11.0
    eslint-plugin-check-file@3.3.2 eslint-plugin-compat@7.0.2 eslint-plugin-cypress@7.2.1
    eslint-plugin-import-lite@0.6.0 eslint-plugin-import-x@4.20.3 eslint-plugin-jest-dom@5.12.0
    eslint-plugin-jest@29.18.2 eslint-plugin-jsdoc@65.8.7 eslint-plugin-n@18.6.0
    eslint-plugin-no-only-tests@3.4.0 eslint-plugin-perfectionist@5.14.0 eslint-plugin-playwright@2.12.2
    eslint-plugin-prettier@5.5.7 eslint-plugin-promise@7.3.0 eslint-plugin-react-hooks@7.1.1
    eslint-plugin-react-refresh@0.5.8 eslint-plugin-regexp@3.3.3 eslint-plugin-security@4.2.1
    eslint-plugin-simple-import-sort@14.0.0 eslint-plugin-sonarjs@4.2.3 eslint-plugin-storybook@11.0.5
    eslint-plugin-svelte@3.24.1 eslint-plugin-tailwindcss@4.4.0 eslint-plugin-testing-library@7.16.3
    eslint-plugin-unicorn@81.0.2 eslint-plugin-unused-imports@4.4.1 eslint-plugin-vue@10.13.0 eslint@10.17.0
    prettier@3.10.3 svelte@5.63.0 tailwindcss@4.3.5 typescript@5.9.3 vue-eslint-parser@10.5.1`,
);

/** The newest release of each other plugin. */
export const CURRENT_ON_ESLINT_9 = set(
  "current-on-eslint-9",
  `@typescript-eslint/parser@8.77.0 eslint-plugin-import@2.32.0 eslint-plugin-jsx-a11y@6.10.2
    eslint-plugin-lodash@8.1.0 eslint-plugin-react@7.37.5 eslint@9.39.5 typescript@5.9.3`,
);

export const EARLIER = [
  set(
    "previous-on-eslint-10",
    `@typescript-eslint/parser@8.77.0 eslint-plugin-jsdoc@64.5.4 eslint-plugin-mocha@11.3.0
    eslint-plugin-unicorn@80.0.0 eslint@10.17.0 typescript@5.9.3`,
  ),
  set(
    "previous-on-eslint-9",
    `@cspell/eslint-plugin@9.8.0 @eslint-react/eslint-plugin@4.2.3 @stylistic/eslint-plugin@4.4.1
    @typescript-eslint/parser@8.77.0 eslint-plugin-compat@6.2.1 eslint-plugin-cypress@5.4.0
    eslint-plugin-jsdoc@62.9.0 eslint-plugin-react-hooks@5.2.0 eslint-plugin-storybook@9.1.16
    eslint-plugin-unicorn@65.0.1 eslint@9.39.5 storybook@9.1.16 typescript@5.9.3`,
  ),
  set(
    "previous",
    `@eslint-react/eslint-plugin@2.13.0 @next/eslint-plugin-next@15.5.31 @stylistic/eslint-plugin@5.10.0
    @typescript-eslint/eslint-plugin@7.18.0 @typescript-eslint/parser@7.18.0 eslint-plugin-better-tailwindcss@3.8.0
    eslint-plugin-check-file@2.8.0 eslint-plugin-cypress@6.4.4 eslint-plugin-import-x@3.1.0
    eslint-plugin-import@2.26.0 eslint-plugin-jest@28.14.0 eslint-plugin-lodash@7.4.0 eslint-plugin-n@17.24.0
    eslint-plugin-perfectionist@4.15.1 eslint-plugin-playwright@1.8.3 eslint-plugin-prettier@4.2.5
    eslint-plugin-promise@6.6.0 eslint-plugin-react-dom@2.13.0 eslint-plugin-react-hooks-extra@2.13.0
    eslint-plugin-react-hooks@6.1.1 eslint-plugin-react-naming-convention@2.13.0 eslint-plugin-react-refresh@0.4.26
    eslint-plugin-react-rsc@2.13.0 eslint-plugin-react-web-api@2.13.0 eslint-plugin-react@7.30.2
    eslint-plugin-regexp@2.10.0 eslint-plugin-simple-import-sort@13.0.0 eslint-plugin-sonarjs@3.0.7
    eslint-plugin-storybook@10.6.9 eslint-plugin-svelte@2.46.1 eslint-plugin-tailwindcss@3.18.3
    eslint-plugin-testing-library@6.5.0 eslint-plugin-unused-imports@3.2.0 eslint-plugin-vitest@0.5.4
    eslint-plugin-vue@9.33.0 eslint@8.57.1 prettier@2.8.8 svelte@4.2.20 tailwindcss@3.4.19 typescript@5.5.4
    vue-eslint-parser@9.4.3`,
  ),
  set(
    "older",
    `@next/eslint-plugin-next@14.2.35 @stylistic/eslint-plugin@2.13.0 @typescript-eslint/eslint-plugin@5.62.0
    @typescript-eslint/parser@5.62.0 eslint-plugin-cypress@3.6.0 eslint-plugin-es@4.1.0 eslint-plugin-jest@27.9.0
    eslint-plugin-jsdoc@50.8.0 eslint-plugin-n@16.6.2 eslint-plugin-node@11.1.0 eslint-plugin-perfectionist@3.9.1
    eslint-plugin-react-hooks@4.6.2 eslint-plugin-simple-import-sort@12.1.1 eslint-plugin-storybook@0.12.0
    eslint-plugin-unicorn@56.0.1 eslint@8.57.1 typescript@5.5.4`,
  ),
  set(
    "oldest",
    `@next/eslint-plugin-next@13.5.11 @typescript-eslint/eslint-plugin@6.21.0 @typescript-eslint/parser@6.21.0
    eslint-plugin-cypress@2.15.2 eslint-plugin-eslint-comments@3.2.0 eslint-plugin-jsdoc@46.10.1
    eslint-plugin-perfectionist@2.11.0 eslint-plugin-simple-import-sort@10.0.0 eslint-plugin-storybook@0.6.15
    eslint-plugin-testing-library@5.11.1 eslint-plugin-unicorn@48.0.1 eslint-plugin-unused-imports@2.0.0
    eslint@8.57.1 typescript@5.3.3`,
  ),
];
