import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse, VisitorKeys } from "espree";
import { CORE_REACH } from "../../src/config/rule-lookup/reach";
import { lintText } from "../../src/engine";
import { scanBodies } from "../../src/engine/omit/scan-bodies";
import { linkTree } from "../../src/engine/source-code/tree";
import { builtinRules } from "../../src/rules";
import { allOn, rangeDifferences, setUp } from "../support/ranges";
import { configWith, createRepo, PROJECT_ROOT } from "../support/repo";
import { programOfVariables, seeded } from "./programs";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
const COMMONJS = { sourceType: "commonjs" };
const RULES = allOn(CORE_REACH.keys());
const onFirstLine = (options) => ({ ...options, focus: [[0, 1]], mayOmitBodies: true });

function scannedSpans(text) {
  const flatten = ({ inner }) => inner.flatMap((body) => [[body.start, body.end], ...flatten(body)]);
  const root = scanBodies(text);
  return root && flatten(root);
}

function parsedSpans(text) {
  const { nodes } = linkTree(parse(text, { ecmaVersion: "latest", ...COMMONJS }), VisitorKeys);
  const bodies = nodes.filter(({ type, parent }) => type === "BlockStatement" && parent.type.includes("Function"));
  return bodies.map(({ start, end }) => [start + 1, end - 1]);
}

for (const code of [
  "a = /[/{]\\/'/g; b = c / d / e;",
  "if (a) /{/.test(b); c = (d) / 2; e.if(f) / 2;",
  "a = typeof /{/; b = c.typeof / 2; d = () => /}/;",
  "a = `{${{ b: `}${() => { c }}` }}$`; d = '\\'{' + \"}\";",
  "a /* { */ / /* } */ 2; // {",
  "class A extends (B) { m() /* c */ { while (a) { b } } }",
]) {
  test(`the scanner finds the function bodies around ${code}`, () => {
    const text = `#!/bin/node {\nfunction before() { ${code}\n}\n${code}\nfunction after() {}`;
    assert.deepEqual(scannedSpans(text), parsedSpans(text));
  });
}

test("the scanner gives up where a slash could be either, and on text that is cut off", () => {
  for (const text of [
    "a++ / 2",
    "({}) ; {} /a/",
    "yield /a/",
    "let a\n/b/",
    "a\u00A0/ 2",
    "'a",
    "`${",
    "{",
    "}",
    "/*",
  ]) {
    assert.equal(scanBodies(text), undefined, text);
  }
});

test("the scanner finds the function bodies of real files", () => {
  const folder = path.join(PROJECT_ROOT, "node_modules/ajv/lib/compile");
  for (const file of [...readdirSync(folder), "../../../esquery/parser.js", "../../../acorn/dist/acorn.js"]) {
    const text = readFileSync(path.join(folder, file), "utf8");
    assert.deepEqual(scannedSpans(text), parsedSpans(text), file);
  }
});

for (const release of ["eslint", "eslint-v9", undefined]) {
  test(`with bodies omitted, the rules of ${release ?? "hunklint"} find the same in random programs`, (t) => {
    const rules = allOn([...CORE_REACH.keys()].filter((id) => release || builtinRules.has(id)));
    const [config, options] = setUp(t, release, { rules, languageOptions: COMMONJS });
    let omitting = 0;
    for (let seed = 0; seed < 20 * RUNS; seed++) {
      const text = programOfVariables(seeded(seed * 7919));
      omitting += Number(lintText(text, config, onFirstLine(options)).omitsBodies === true);
      assert.deepEqual(rangeDifferences(text, config, options), [], text);
    }
    assert.ok(omitting > 3, `only ${omitting} programs had a body to omit`);
  });
}

const DEPENDENT = {
  "a later parameter": "function f(\na,\nb\n) {\nreturn () => {\nb();\n};\n}\nf();",
  "a name spelt with an escape": "const a = 1;\nuse(() => {\n\\u0061();\n});",
  "a name in another script": "const é = 1;\nuse(() => {\né();\n});",
  "a spread": "const a = 1;\nuse(() => {\nuse(...a);\n});",
  "a call of super": "use(class extends B {\nx;\nconstructor() {\nsuper();\n}\n});",
  "an overwritten global": "JSON();\nuse(() => {\nJSON = use;\n});",
  "equal conditions": "if (\nf(() => {\na();\n})\n) {}\nelse if (\nf(() => {\na();\n})\n) {}",
  "conditions that differ": "switch (k) {\ncase f(\n() => {\na();\n}):\ncase f(\n() => {\nb();\n}):\n}",
  "a comment that holds a fix back": "if (!!use(\n() => {\n// why\n})) use();",
  "a comment that turns a rule on": "/* eslint max-statements: [2, 1] */\nuse(\n() => {\na(); b();\n});",
  "a comment that disables from there on": "use(() => {\n/* eslint-disable */\n});\ndebugger;",
  "a comment that declares a global": "use(() => {\n/* global a */\n});\na();",
  "a global that a comment declares": "/* global a */\nuse(() => {\na();\n});",
  "a call that comes before a var": "f();\nvar a = 1;\nfunction f() {\ng();\n}\nfunction g() {\na();\n}",
  "a block that looks like a body": "use()\n{\nvar a;\n}\na = 1;",
};

for (const [name, text] of Object.entries(DEPENDENT)) {
  test(`omitting keeps a verdict that depends on ${name}`, (t) => {
    const [config, options] = setUp(t, "eslint", { rules: RULES });
    assert.deepEqual(rangeDifferences(text, config, options), []);
  });
}

for (const [code, languageOptions] of [
  ["let a; let a;", COMMONJS],
  ["a b", {}],
  ["with (a) {}", {}],
  ["await (a);", {}],
  ["export {};", {}],
  ["a() = 1;", COMMONJS],
  ["/(/;", COMMONJS],
  ["a?.b;", { ecmaVersion: 2019 }],
  ["<a />;", {}],
]) {
  test(`a file does not parse although \`${code}\` is far from the change`, (t) => {
    const [config, options] = setUp(t, "eslint", { rules: RULES, languageOptions });
    const text = `use();\nfunction f() {\n${code}\n}\n`;
    const { messages } = lintText(text, config, onFirstLine(options));
    assert.equal(messages[0].fatal, true);
    assert.deepEqual(messages, lintText(text, config, options).messages);
  });
}

test("bodies are omitted in a module too, but not for a rule that we have not verified", (t) => {
  const text = `use();
    import a from "a"
    export default function () { return import.meta.url }
    export const b = async () => { await a };
    export { a };
    await b();`;
  const bodiesWith = (more) => {
    const plugins = { local: { rules: { any: { meta: { reach: "node" }, create: () => ({}) } } } };
    const [config, options] = setUp(t, "eslint", { plugins, rules: { ...RULES, ...more } });
    const { sourceCode } = lintText(text, config, onFirstLine(options));
    return sourceCode.ast.tokens.flatMap(({ value }) => (/^(return|await)$/.test(value) ? value : []));
  };
  assert.deepEqual(bodiesWith({}), ["await"]);
  assert.deepEqual(bodiesWith({ "local/any": "error" }), ["return", "await", "await"]);
});

test("checking the syntax of asm.js prints nothing", (t) => {
  const asm = '(function () {\n"use asm";\nnot.valid();\n})();\n';
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2 }), "a.cjs": asm });
  repo.write({ "a.cjs": `debugger;\n${asm}` });
  const { status, stderr } = repo.hunklint();
  assert.deepEqual([status, stderr], [1, ""]);
});
