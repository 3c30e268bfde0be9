// Fixes that are held back for what the edit does, whatever their rule is called.
import assert from "node:assert/strict";
import { test } from "node:test";
import braces from "eslint-plugin-react/lib/rules/jsx-curly-brace-presence";
import { createPluginRepo } from "../../client/hook/support";
import { checkFile, configOf, outputOf, replacing } from "./support";

const JSX = { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
const [some, includes] = ["prefer-array-some", "prefer-includes"].map((name) =>
  import("eslint-plugin-unicorn").then((plugin) => plugin.default.rules[name]),
);
const METHOD = /changes a call of \w+\(\)/;
const TEXT = /text that JSX renders/;
const MODULE = /gives up the import of "kit\/motion"/;

/** The rule, the text, and either the fixed text or the reason. */
const CASES = [
  [some, 'import { select } from "d3";\nif (select("tr").filter(f).length > 0) g();', METHOD],
  [some, "export const f = (rows) => rows.filter(g).length > 0;", METHOD],
  [some, "let a = [1];\na = other();\nif (a.filter(f).length > 0) g();", METHOD],
  [some, 'import Object from "x";\nif (Object.keys(a).filter(f).length > 0) g();', METHOD],
  [some, "const a = {};\na.filter = f;\nif (a.filter(f).length > 0) g();", METHOD],
  [some, "function a() {}\na.filter = f;\nif (a.filter(f).length > 0) g();", METHOD],
  [some, "if ([1].filter(f).length > 0) g();", "if ([1].some(f)) g();"],
  [some, "const a = [1];\n() => a.filter(f).length > 0;", "const a = [1];\n() => a.some(f);"],
  [some, "(...all) => all.map(g).filter(f).length > 0;", "(...all) => all.map(g).some(f);"],
  [some, "if (Object.keys(a).filter(f).length > 0) g();", "if (Object.keys(a).some(f)) g();"],
  [includes, "if (a.indexOf(b) !== -1) g();", METHOD],
  [includes, "if (`${a}`.trim().indexOf(b) !== -1) g();", "if (`${a}`.trim().includes(b)) g();"],
  [replacing("a\\.concat\\(b\\)", "[...a, ...b]"), "f(a.concat(b));", METHOD],
  [replacing("log\\.debug\\(1\\);", ""), "f();log.debug(1);", "f();"],
  [replacing('\\["go"\\]', ".go"), 'a["go"]().then(f);', "a.go().then(f);"],
  [replacing("old", "renamed"), "old.go().then(f);", "renamed.go().then(f);"],
  [replacing("(?<!\\.)parseInt", "Number.parseInt"), "parseInt(a);", "Number.parseInt(a);"],

  [braces, '<p>\n  <b>Mind</b>\n  {""} the floor is wet.\n</p>;', TEXT],
  [braces, '<p>{"Mind"} the floor</p>;', "<p>Mind the floor</p>;"],
  [replacing('\\{" "\\}', ""), '<p>\n  <b />{" "}\n  wet\n</p>;', TEXT],
  [replacing(" wet", '{" "}\nwet'), "<p><b /> wet</p>;", '<p><b />{" "}\nwet</p>;'],
  [replacing("</?>", ""), "<p>a<>b</></p>;", "<p>ab</p>;"],
  [replacing("  ", " "), "<p>a  b</p>;", "<p>a b</p>;"],
  [replacing("  ", " "), "<pre>a  b</pre>;", TEXT],

  [
    replacing(' } from "kit";\\nimport {', ","),
    'import { a } from "kit";\nimport { b } from "kit";',
    'import { a, b } from "kit";',
  ],
  [
    replacing(' } from "kit/motion";\\nimport {', ","),
    'import { a } from "kit/motion";\nimport { b } from "kit";',
    MODULE,
  ],
  [
    replacing(' } from "kit/motion";\\nexport {', ","),
    'export { a } from "kit/motion";\nexport { b } from "kit";',
    MODULE,
  ],
  [replacing('import "kit/motion";', ""), 'import { a } from "kit";import "kit/motion";', MODULE],
  [
    replacing('"fs"', '"node:fs"'),
    'import a from "fs";import b from "node:fs";',
    'import a from "node:fs";import b from "node:fs";',
  ],
  [replacing("/index", ""), 'import a from "./a/index";import "./b/index";', 'import a from "./a";import "./b";'],
];

for (const [rule, text, expected] of CASES) {
  test(JSON.stringify(text), async () => {
    const config = configOf({ rule: await rule }, JSX);
    const file = checkFile(text, config);
    if (typeof expected === "string") return assert.equal(outputOf(file), expected);
    assert.equal(outputOf(file), text);
    assert.equal(file.findings[0].heldBack.code, "unsafe");
    assert.match(file.findings[0].heldBack.reason, expected);
    assert.notEqual(outputOf(checkFile(text, config, { unsafeFixes: true })), text);
  });
}

test("a guess does not cost the same rule's other fixes", async () => {
  const file = checkFile("f(a.filter(g).length > 0);\nf([1].filter(g).length > 0);", configOf({ some: await some }));
  assert.equal(outputOf(file), "f(a.filter(g).length > 0);\nf([1].some(g));");
});

test("through the hook, with a type program and the TypeScript resolver", async (t) => {
  const type = "type Names = { first: string };\nconst names: Names = { first: 'a' };\n";
  const fixedType = type.replace("type Names =", "interface Names").replace("string };", "string }");
  const oldError = "export const wrong: number = '';\n";
  const hasAny = (call) => `export const hasAny = ${call}.filter(Boolean).length > 0;\n`;
  const cases = {
    "record.ts": [`${type}export const all: Record<string, string> = names;\n`, /adds a type error, TS2322/],
    "plain.ts": [`${type}export { names };\n`, `${fixedType}export { names };\n`],
    "old-error.ts": [type + oldError, fixedType + oldError],
    "typed-array.ts": [
      `import { list } from "./values";\n${hasAny("list()")}`,
      `import { list } from "./values";\nexport const hasAny = list().some(Boolean);\n`,
    ],
    "typed-other.ts": [`import { select } from "./values";\n${hasAny("select()")}`, METHOD],
    "merged.js": ['import { a } from "kit";\nimport { b } from "kit/motion";\nexport { a, b };\n', MODULE],
  };
  const resolver = { [require.resolve("eslint-import-resolver-typescript")]: {} };
  const blocks = [
    { files: ["*.ts"], typed: true, rules: { "ts/consistent-type-definitions": 1, "unicorn/prefer-array-some": 1 } },
    { files: ["*.js"], settings: { "import/resolver": resolver }, rules: { "import/no-duplicates": 1 } },
  ];
  const exports = {
    ".": { types: "./all.d.ts", default: "./a.js" },
    "./motion": { types: "./all.d.ts", default: "./b.js" },
  };
  const repo = createPluginRepo(t, blocks, {
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "types": [], "lib": ["es5"] } }',
    "values.ts":
      "export declare const list: () => number[], select: () => { filter(f: unknown): { length: number } };\n",
  });
  repo.write({
    "node_modules/kit/package.json": JSON.stringify({ name: "kit", exports }),
    "node_modules/kit/all.d.ts": "",
  });
  repo.stage(Object.fromEntries(Object.entries(cases).map(([file, [staged]]) => [file, staged])));
  const said = repo.commitChecked([], { env: { COLUMNS: "400" } }).split(/\n(?=[\w-]+\.[jt]s\b)/);
  for (const [file, [staged, expected]] of Object.entries(cases)) {
    await t.test(file, () => {
      assert.equal(repo.committed(file), typeof expected === "string" ? expected : staged);
      if (typeof expected !== "string") assert.match(said.filter((block) => block.startsWith(file)).join(), expected);
    });
  }
});
