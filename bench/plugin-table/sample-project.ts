// A small project with many faults, and with each kind of settings file that a plugin may look for.
import { SAMPLE_SOURCES } from "./sample-sources";

const compilerOptions = { strict: true, lib: ["es2020"], types: [], jsx: "preserve", allowJs: true, module: "esnext" };

export const SAMPLE_PROJECT: Record<string, string> = {
  ...SAMPLE_SOURCES,
  "package.json": JSON.stringify({
    name: "sample",
    version: "1.0.0",
    main: "src/script.js",
    bin: "src/script.js",
    engines: { node: ">=12" },
    browserslist: ["ie 11"],
    dependencies: { react: "18", vue: "3", "@sveltejs/kit": "2", lodash: "4" },
    devDependencies: { jest: "29", vitest: "3", chai: "5", "@playwright/test": "1" },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: { ...compilerOptions, moduleResolution: "node", baseUrl: ".", paths: { "@/*": ["src/*"] } },
    include: ["src", "pages", ".storybook/*"],
  }),
  ".editorconfig": "root = true\n",
  ".eslintrc.json": '{ "root": true }',
  ".gitignore": "build\n",
  ".prettierrc": "{}\n",
  "cspell.json": JSON.stringify({ dictionaryDefinitions: [{ name: "w", path: "words.txt" }], dictionaries: ["w"] }),
  "words.txt": "frobnix\n",
  "svelte.config.js": "module.exports = {};\n",
  "tailwind.config.js": "module.exports = { content: [] };\n",
  "src/app.css": '@import "tailwindcss";\n.card { color: red; }\n',
  "src/helper.ts": `import "./page";
    /** @deprecated */
    export const helper = async (): Promise<number[]> => [1];
    export interface Props { title: string; unused?: number }
    export default function named() {}\n`,
  "pages/about.tsx": "export default function About() {}\n",
};

/** The files that a settings file or `SETTINGS` names, and the places where the stylesheet's import could be. */
export const NAMED_IN_SETTINGS = /^(?:words\.txt$|src\/script\.js$|src\/app\.css$|(?:src\/)?tailwindcss\b)/;

const extensions = [".js", ".ts", ".tsx"];

export const SETTINGS = {
  react: { version: "detect" },
  jest: { version: 29 },
  vitest: { typecheck: true },
  tailwindcss: { cssConfigPath: "src/app.css" },
  "better-tailwindcss": { entryPoint: "src/app.css", tailwindConfig: "tailwind.config.js" },
  "import/extensions": extensions,
  "import/resolver": { node: { extensions } },
  "import-x/extensions": extensions,
  "import-x/resolver": { node: { extensions } },
};

/** By the end of "package/rule": the options without which a rule does nothing, or reads less. */
const OPTIONS: Record<string, unknown[]> = {
  "/no-unused-modules": [{ unusedExports: true, src: ["src"] }],
  "/no-restricted-paths": [{ zones: [{ target: "src", from: "src/helper.ts" }] }],
  "/enforce-node-protocol-usage": ["always"],
  "/no-restricted-import": [["**/helper*"]],
  "/no-restricted-require": [["**/helper*"]],
  "check-file/filename-naming-convention": [{ "**/*": "PASCAL_CASE" }],
  "check-file/folder-naming-convention": [{ "**/": "PASCAL_CASE" }],
  "check-file/filename-blocklist": [{ "**/*.js": "*.ts" }],
  "check-file/folder-match-with-fex": [{ "*.js": "**/lib/" }],
};

export function optionsOf(plugin: string, rule: string): unknown[] {
  return Object.entries(OPTIONS).find(([ending]) => `${plugin}/${rule}`.endsWith(ending))?.[1] ?? [];
}

/** Components are linted only by the plugin that brings their parser. */
export function samplesFor(plugin: string): string[] {
  return Object.keys(SAMPLE_SOURCES).filter((file) => {
    const framework = /\.(vue|svelte)$/.exec(file)?.[1];
    return !framework || plugin.endsWith(framework);
  });
}
