import path from "node:path";
import { PROJECT_ROOT } from "./repo";

const PACKAGES = {
  "@stylistic": "@stylistic/eslint-plugin",
  import: "eslint-plugin-import",
  perfectionist: "eslint-plugin-perfectionist",
  prettier: "eslint-plugin-prettier",
  "simple-import-sort": "eslint-plugin-simple-import-sort",
  ts: "@typescript-eslint/eslint-plugin",
  unicorn: "eslint-plugin-unicorn",
};

/** Rules of the kinds that teams write themselves. */
const OWN_RULES = `
const { writeFileSync } = require("node:fs");
const fixing = (selector, fix, isWrong = () => true) => ({
  meta: { fixable: "code" },
  create: (context) => ({
    [selector](node) {
      if (isWrong(node, context.sourceCode)) context.report({ node, message: "Fix it.", fix: (fixer) => fix(fixer, node) });
    },
  }),
});
const toCatalog = (save) => fixing("Literal[value='1.2.3']", (fixer, node) => {
  save(() => writeFileSync("catalog.txt", node.value));
  return fixer.replaceText(node, '"catalog:"');
});
const rules = {
  rename: fixing("Identifier[name=oldName]", (fixer, node) => fixer.replaceText(node, "newName")),
  timer: toCatalog((write) => setTimeout(write)),
  write: toCatalog((write) => write()),
  "unused-import": fixing(
    "ImportDeclaration",
    (fixer, { range }) => fixer.removeRange([range[0], range[1] + 1]),
    (node, sourceCode) => sourceCode.getDeclaredVariables(node).every(({ references }) => references.length === 0),
  ),
};`;

/** The text of an `eslint.config.cjs` that loads the plugins which its blocks name. A block can be `typed`. */
export function pluginConfig(blocks) {
  const load = (name) => `load(${JSON.stringify(name)})`;
  const prefixes = new Set(blocks.flatMap(({ rules }) => Object.keys(rules).map((id) => id.split("/")[0])));
  const plugins = Object.entries(PACKAGES).filter(([prefix]) => prefixes.has(prefix));
  const typedOptions = `languageOptions: { parser: ${load("@typescript-eslint/parser")}, parserOptions: { projectService: true } }`;
  return `${OWN_RULES}
const fromHunklint = require("node:module").createRequire(${JSON.stringify(path.join(PROJECT_ROOT, "package.json"))});
const load = (name) => fromHunklint(name).default ?? fromHunklint(name);
module.exports = [
  { ignores: ["eslint.config.cjs"] },
  { plugins: { test: { rules }, ${plugins.map(([prefix, name]) => `"${prefix}": ${load(name)}`).join(", ")} } },
  ${blocks.map(({ typed, ...block }) => `{ ...${JSON.stringify(block)}, ${typed ? typedOptions : ""} }`).join(",\n  ")}
];
`;
}
