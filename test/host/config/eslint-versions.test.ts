// Each installed ESLint is the oracle for its own project: same findings, same printed config.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { createFolder, PROJECT_ROOT } from "../../support/repo";

const plugin = (meta = "") => `{
  meta: { name: "eslint-plugin-p", version: "1.2.3" },
  environments: { host: { globals: { hosted: false } } },
  rules: {
    limit: {
      meta: { schema: [{ type: "object", properties: { most: { default: 3 } } }], ${meta} },
      create: (context) => ({ Program: (node) => context.report({ node, message: JSON.stringify(context.options) }) }),
    },
  },
}`;

const SOURCES = {
  "lib/a.js": `/* eslint semi: 1 */
import Unused from "x";
let never = <Unused />; // eslint-disable-line no-var
try { hosted(Iterator, window, Promise) } catch (error) { while (true) never == 1; }
`,
  "lib/ignored.js": "debugger;\n",
};

const RULES = `{ "p/limit": [1, {}], "no-undef": 2, "no-unused-vars": 2, "no-constant-condition": 1, "prefer-const": 2,
  eqeqeq: "off", semi: ["off", "never"] }`;

const CONFIGS = {
  flat: {
    "eslint.config.js": `module.exports = [
      { ignores: ["**/ignored.js"] },
      { plugins: { p: ${plugin()} }, rules: ${RULES}, settings: { shared: [1] } },
      { files: ["lib/**"], languageOptions: { globals: { window: "readable" }, parserOptions: { ecmaFeatures: { jsx: true } } } },
    ];`,
  },
  defineConfig: {
    "eslint.config.mjs": `import { defineConfig, globalIgnores } from "eslint/config";
      const p = { ...${plugin("defaultOptions: [{ least: 1 }]")}, configs: { all: { rules: ${RULES} } } };
      export default defineConfig(globalIgnores(["**/ignored.js"]), {
        basePath: "lib",
        plugins: { p },
        extends: ["p/all", { languageOptions: { ecmaVersion: 11, parserOptions: { ecmaFeatures: { jsx: true } } } }],
        linterOptions: { reportUnusedInlineConfigs: "warn", reportUnusedDisableDirectives: true },
      });`,
  },
  eslintrc: {
    ".eslintrc.js": `module.exports = { root: true, extends: "eslint:recommended", plugins: ["p"], rules: ${RULES},
      env: { es2020: true, "p/host": true }, reportUnusedDisableDirectives: true };`,
    "lib/.eslintrc.yml": "parserOptions: { sourceType: module, ecmaFeatures: { jsx: true } }\n",
    ".eslintignore": "ignored.js\n",
    "node_modules/eslint-plugin-p/index.js": `module.exports = ${plugin()};`,
  },
};

for (const [eslint, format] of [
  ["eslint-v8", "eslintrc"],
  ["eslint-v8", "flat"],
  ["eslint-v9", "eslintrc"],
  ["eslint-v9", "flat"],
  ["eslint", "flat"],
  ["eslint", "defineConfig"],
]) {
  test(`the ${format} config gives the findings and the printed config of ${eslint}`, (t) => {
    const project = createFolder(t, { ...SOURCES, ...CONFIGS[format] });
    project.link(eslint, "eslint");
    const command = path.join(PROJECT_ROOT, "node_modules", eslint, "bin/eslint.js");
    const env = { ESLINT_USE_FLAT_CONFIG: String(format !== "eslintrc") };
    const oracle = (...args) => JSON.parse(project.run(process.execPath, [command, ...args], { env }).stdout);
    const ours = (...args) => JSON.parse(project.hunklint(args).stdout);
    const messagesOf = (results) => results.map(({ filePath, messages }) => ({ filePath, messages }));

    const expected = messagesOf(oracle("--format", "json", "lib"));
    assert.ok(expected[0].messages.length > 5);
    assert.deepEqual(messagesOf(ours("--scope", "all", "--format", "json", "lib")), expected);
    assert.deepEqual(ours("--print-config", "lib/a.js"), oracle("--print-config", "lib/a.js"));
  });
}
