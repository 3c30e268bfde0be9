import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import typescript from "typescript-eslint";
import { fromFlatConfigs } from "../../../src/host/config";
import { knownPackage } from "../../../src/host/plugins";
import { lintText } from "../../../src/lint/engine";
import { builtinRules } from "../../../src/lint/rules";
import { seeded } from "../../support/random";
import { allOn, rangeDifferences, setUp, spreadOverLines } from "../../support/ranges";
import { createFolder, PROJECT_ROOT } from "../../support/repo";
import { TYPED_SAMPLE } from "../../support/typed-sample";
import { randomProgram } from "./programs";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
const CORE_REACH = knownPackage("eslint", "10.0.0").reaches;
const TYPESCRIPT_REACH = knownPackage("@typescript-eslint/eslint-plugin", "8.0.0").reaches;
const confinedBuiltins = [...builtinRules].flatMap(([id, { meta }]) => (meta.reach === "file" ? [] : id));

/** Changes of a few hunks each: edits of up to five lines, and deletions. */
function randomChanges(random, count, hunks) {
  return ({ gitLines }) =>
    Array.from({ length: count }, () => {
      const stretch = Math.ceil(gitLines.lineCount / hunks);
      return Array.from({ length: hunks }, (_, index) => {
        const line = 1 + index * stretch + random(stretch);
        const end = Math.min(line + random(6), 1 + (index + 1) * stretch);
        return [gitLines.startOf(line), gitLines.startOf(end)];
      });
    });
}

const JAVASCRIPT_FILES = ["esquery/parser.js", "ajv/lib/ajv.js", "levn/lib/cast.js", "uri-js/dist/esnext/uri.js"];

for (const release of ["eslint", "eslint-v9", "eslint-v8", undefined]) {
  const name = release ? `the rules of ${release}` : "the built-in rules";
  const ids = release ? [...CORE_REACH.keys()] : confinedBuiltins;
  const rules = allOn(ids.filter((id) => release !== "eslint-v8" || id !== "no-useless-assignment"));

  test(`confined, ${name} find the same in real files`, (t) => {
    const [config, options] = setUp(t, release, { rules });
    for (const [seed, file] of JAVASCRIPT_FILES.entries()) {
      const text = readFileSync(path.join(PROJECT_ROOT, "node_modules", file), "utf8");
      assert.ok(lintText(text, config, options).messages.length > 10, file);
      assert.deepEqual(rangeDifferences(text, config, options, randomChanges(seeded(seed), 2 * RUNS, 12)), [], file);
    }
  });

  test(`confined, ${name} find the same in random programs`, (t) => {
    const [config, options] = setUp(t, release, { rules });
    for (let seed = 0; seed < 40 * RUNS; seed++) {
      const random = seeded(seed * 7919);
      const text = spreadOverLines(randomProgram(random, 1 + (seed % 3)), config, options);
      assert.deepEqual(rangeDifferences(text, config, options, randomChanges(random, 5, 2)), [], text);
    }
  });
}

test("confined, the rules of typescript-eslint find the same on every line", (t) => {
  const compilerOptions = { strict: true, target: "es2022", lib: ["es2022", "dom"], types: [] };
  const project = createFolder(t, { "tsconfig.json": JSON.stringify({ compilerOptions }), "file.ts": TYPED_SAMPLE });
  const parserOptions = { project: true, tsconfigRootDir: project.dir, disallowAutomaticSingleRunInference: true };
  // Each line would otherwise cost a parse.
  const parsed = new Map();
  const parseForESLint = (text, options) =>
    parsed.get(text) ?? parsed.set(text, typescript.parser.parseForESLint(text, options)).get(text);
  const flat = {
    files: ["*.ts"],
    plugins: { ts: typescript.plugin },
    languageOptions: { parser: { parseForESLint }, parserOptions },
    rules: allOn(TYPESCRIPT_REACH.keys(), "ts/"),
  };
  const config = fromFlatConfigs(flat, project.dir).configFor("file.ts");
  const options = { filename: project.path("file.ts"), cwd: project.dir };
  const text = spreadOverLines(TYPED_SAMPLE, config, options);
  const reporting = new Set(lintText(text, config, options).messages.map(({ ruleId }) => ruleId));
  assert.deepEqual([...reporting].sort(), [...config.rules.keys()].sort());
  assert.ok([...config.rules.values()].every(({ reach }) => reach));
  assert.deepEqual(rangeDifferences(text, config, options, randomChanges(seeded(), 60 * RUNS, 2)), []);
  assert.deepEqual(rangeDifferences(TYPED_SAMPLE, config, options), []);
});

const SUBTLE = {
  "fields after a constructor that calls super": "class A extends B {\nx;\nconstructor() {\n(() => super())();\n}\n}",
  "unreachable code around a function": "function f() {\nreturn;\ng(() => () => {\nh();\n});\ni();\n}",
  "a variable read in another function": "let a = 1;\nf(a);\na = 2;\nfunction g() {\nreturn a;\n}",
  "a getter whose key alone is on the line": "({\nget\na\n() {\n}\n});",
  "a comment that disables the next line":
    "// eslint-disable-next-line no-debugger\ndebugger;\n// eslint-disable-next-line no-debugger\nf();",
  "a comment that disables a block":
    "/* eslint-disable no-debugger */\nfunction f() {\ndebugger;\n}\n/* eslint-enable */\n/* eslint-disable no-var */",
};

for (const [name, text] of Object.entries(SUBTLE)) {
  test(`confining keeps the verdict on ${name}`, (t) => {
    const linterOptions = { reportUnusedDisableDirectives: "error" };
    const [config, options] = setUp(t, "eslint", { linterOptions, rules: allOn(CORE_REACH.keys()) });
    assert.deepEqual(rangeDifferences(text, config, options), []);
  });
}

test("a rule hears only of what its reach needs", (t) => {
  const heard = { node: [], function: [], file: [] };
  const ruleOf = (reach) => ({ meta: { reach }, create: () => ({ Literal: ({ value }) => heard[reach].push(value) }) });
  const plugins = { test: { rules: Object.fromEntries(Object.keys(heard).map((reach) => [reach, ruleOf(reach)])) } };
  const [config, options] = setUp(t, undefined, { plugins, rules: allOn(Object.keys(heard), "test/") });
  const text = "1;\nfunction f() {\n2;\n3;\n}\nfunction g() { 4; }\n";
  lintText(text, config, { ...options, focus: [[text.indexOf("3"), text.indexOf("}")]] });
  assert.deepEqual(heard, { node: [3], function: [1, 2, 3], file: [1, 2, 3, 4] });
});
