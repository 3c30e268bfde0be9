import assert from "node:assert/strict";
import { test } from "node:test";
import { createHookedRepo } from "./support";

const CONFIG = `const fixing = (selector, fix) => ({
  meta: { fixable: "code" },
  create: (context) => ({
    [selector]: (node) => context.report({ node, message: "Fix it.", fix: (fixer) => fix(fixer, node) }),
  }),
});
const rules = {
  open: fixing("Identifier[name=first]", (fixer, node) => fixer.replaceText(node, "(one")),
  close: fixing("Identifier[name=last]", (fixer, node) => fixer.replaceText(node, "two)")),
  unwrap: fixing("Identifier[name=inner]", (fixer, { range }) => fixer.replaceTextRange([range[0], range[1] + 1], "x + ")),
  sort: fixing("ImportDeclaration:last-child[source.value=a]", (fixer, node) =>
    fixer.replaceText(node.parent, 'import "a";\\nimport "b";')),
};
const warn = (...ids) => Object.fromEntries(ids.map((id) => [id, "warn"]));
export default [
  {
    plugins: { test: { rules } },
    settings: { hunklint: { fixes: { "prefer-const": "off" } } },
    rules: warn("semi", "no-multi-spaces", "prefer-const", ...Object.keys(rules).map((id) => "test/" + id)),
  },
  { files: ["*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }, rules: { indent: [1, 2] } },
];
`;

const jsx = (middle) => `<div>\n     <a />\n${middle}\n     <c />\n</div>;\n`;

/** With no `want`, the staged text must be committed as it is. */
const CASES = [
  { file: "half-of-a-pair.js", head: "first +\nb;\n", staged: "first +\nlast;\n", isHeldBack: true },
  { file: "both-of-a-pair.js", head: "", staged: "first +\nlast;\n", want: "(one +\ntwo);\n" },
  { file: "breaks-the-syntax.js", head: "", staged: "inner(1);\nb()\n", want: "inner(1);\nb();\n", isHeldBack: true },
  { file: "reaches-old-lines.js", head: 'import "b";\n', staged: 'import "b";\nimport "a";\n', isHeldBack: true },
  { file: "fix-turned-off.js", head: "", staged: "let a = 1;\n", isHeldBack: true },
  { file: "directive-of-another-config.js", head: "", staged: "// eslint-disable-next-line no-undef\na();\n" },
  {
    file: "two-hunks-that-shrink.js",
    head: "a = 1;\nold  = 2;\nc = 3;\n",
    staged: "a    =   1;\nold  = 2;\nc  =      4;\n",
    want: "a = 1;\nold  = 2;\nc = 4;\n",
  },
  { file: "middle-child.jsx", head: jsx("     <b />"), staged: jsx("     <x />"), want: jsx("  <x />") },
];

test("a commit gets the safe fixes of its lines, and the hook says which it held back", async (t) => {
  const column = (name) => Object.fromEntries(CASES.map((row) => [row.file, row[name]]));
  const repo = createHookedRepo(t, { ...column("head"), "eslint.config.mjs": CONFIG });
  repo.link("eslint");
  repo.stage(column("staged"));
  const blocks = repo.commitChecked().split("\n\n");
  for (const { file, staged, want = staged, isHeldBack = false } of CASES) {
    await t.test(file, () => {
      assert.deepEqual([repo.committed(file), repo.read(file)], [want, want]);
      if (isHeldBack) assert.match(blocks.filter((block) => block.startsWith(file)).join(), /held back: /);
    });
  }
});
