import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { UserError } from "../../../src/shared/errors";
import { createFolder } from "../../support/repo";
import { checkFile, configOf, fromDiff, heldBackOf, outputOf, replacing } from "./support";

const jsx = { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
const classes = (fixes) => ({ settings: { hunklint: { fixes } } });
const unusedDirectives = { linterOptions: { reportUnusedDisableDirectives: 2 } };

/** Each case gives `output`, or leaves the text alone, and `held` lists why fixes of its findings were held back. */
function table(cases) {
  for (const [name, { diff, rules, config, output, held = [], ...options }] of Object.entries(cases)) {
    test(name, () => {
      const { content, hunks } = fromDiff(diff);
      const file = checkFile(content, configOf(rules, config), { hunks, ...options });
      assert.notEqual(file.findings.length, 0);
      assert.equal(outputOf(file), output ?? content);
      assert.deepEqual(heldBackOf(file.findings), held);
    });
  }
}

describe("classes", () => {
  const diff = "+let a = 1;\n";
  const output = "const a = 1;\n";
  const rules = { "prefer-const": 2 };
  table({
    "a fix is safe by default": { diff, rules, output },
    "a suggestion is never applied": { diff: "+'\\d';\n", rules: { "no-useless-escape": 2 }, unsafeFixes: true },
    "off keeps the report": { diff, rules, config: classes({ "prefer-const": "off" }), held: ["off"] },
    "off outranks --unsafe-fixes": {
      diff,
      rules,
      config: classes({ "prefer-const": "off" }),
      unsafeFixes: true,
      held: ["off"],
    },
    "unsafe is held back": { diff, rules, config: classes({ "prefer-const": "unsafe" }), held: ["unsafe"] },
    "--unsafe-fixes applies it": {
      diff,
      rules,
      config: classes({ "prefer-const": "unsafe" }),
      unsafeFixes: true,
      output,
    },
    "--unsafe-fixes keeps the other checks": {
      diff: "+a;\n",
      rules: { open: replacing("a", "(") },
      config: classes({ "test/open": "unsafe" }),
      unsafeFixes: true,
      held: ["syntax"],
    },
    "a class holds in later passes too": {
      diff: "+var a = 1;\n",
      rules: { "no-var": 2, "prefer-const": 2 },
      config: classes({ "prefer-const": "off" }),
      output: "let a = 1;\n",
    },
  });

  for (const fixes of [{ semi: "never" }, ["semi"], "off"]) {
    test(`refuses the setting ${JSON.stringify(fixes)}`, () => {
      const isClear = (error) => error instanceof UserError && error.message.includes("settings.hunklint.fixes");
      assert.throws(() => checkFile("a\n", configOf({ semi: 2 }, classes(fixes))), isClear);
    });
  }

  const harms = {
    "no-var": "function outer() { f(); var a = 1; function f() { return a; } }\nouter();\n",
    "prefer-object-spread": "let a = 1\nObject.assign({}, a).b\n",
    "no-implicit-coercion":
      "let a = 1n; if (Number.isNaN(1 * Object.create(null, { valueOf: { value: () => a } }))) a;\n",
  };
  for (const [id, code] of Object.entries(harms)) {
    test(`${id} of ESLint 8 is held back where it changes whether the code throws`, (t) => {
      const project = createFolder(t);
      project.link("eslint-v8", "eslint");
      const throws = (text) => {
        try {
          new Function(text)();
          return false;
        } catch {
          return true;
        }
      };
      const file = checkFile(code, configOf({ [id]: 2 }, {}, project.dir));
      const forced = checkFile(code, configOf({ [id]: 2 }, classes({ [id]: "safe" }), project.dir));
      assert.deepEqual(heldBackOf(file.findings), ["unsafe"]);
      assert.notEqual(throws(outputOf(forced)), throws(code));
    });
  }

  test("no-var of ESLint 9 is applied where no function can run first", (t) => {
    const project = createFolder(t);
    project.link("eslint-v9", "eslint");
    const code = "exports.f = f;\nvar a = 1;\nf();\nvar b = 2;\nfunction f() { return a; }\n";
    assert.equal(outputOf(checkFile(code, configOf({ "no-var": 2 }, {}, project.dir))), code.replaceAll("var", "let"));
  });
});

describe("range limits", () => {
  const sortImports = {
    sort: replacing('import b from "b";\nimport a from "a";', 'import a from "a";\nimport b from "b";'),
  };
  table({
    "old lines keep their problems": { diff: "a\n+b\nc\n", rules: { semi: 2 }, output: "a\nb;\nc\n" },
    "a fix that reaches an old line is held back whole": {
      diff: "+if (a)\n  b();\n",
      rules: { wrap: replacing("\\)\n  b\\(\\);", ") {\n  b(); }") },
      held: ["outside-change"],
    },
    "a wide fix counts by what it really edits": {
      diff: "f(\n  1,\n+  x,\n  3,\n);\n",
      rules: { wide: replacing("f\\(\n  1,\n  x,\n  3,\n\\)", "f(\n  1,\n  2,\n  3,\n)") },
      output: "f(\n  1,\n  2,\n  3,\n);\n",
    },
    "a fix may edit both ends of old lines that it keeps": {
      diff: "+f(\n  1,\n+);\n",
      rules: { wide: replacing("f\\(\n  1,\n\\)", "[\n  1,\n]") },
      output: "[\n  1,\n];\n",
    },
    "an old line is not joined on": {
      diff: "+a +\nb;\n",
      rules: { join: replacing("\\+\n", "+ ") },
      held: ["outside-change"],
    },
    "of equal lines, the changed one goes": {
      diff: "a;\n+\n\nb;\n",
      rules: { blank: replacing("(?<=\n)\n\n", "\n") },
      output: "a;\n\nb;\n",
    },
    "a deletion opens no old line to fixes": {
      diff: "f(a,\n-\n  b);\n",
      rules: { call: replacing("a,\n  b", "a, b") },
      held: ["outside-change"],
    },
    "the ranges move with the edits": {
      diff: "+a; b\nold\n+var c = 1\nold\n",
      rules: { split: replacing("; (?=b)", ";\n\n"), semi: 2, "no-var": 2, "prefer-const": 2 },
      output: "a;\n\nb;\nold\nconst c = 1;\nold\n",
    },
    "fixes of whitespace in two hunks keep the tokens": {
      diff: "+a   =   1;\nb   =   2;\n+c=3;\n",
      rules: { "no-multi-spaces": 2, "space-infix-ops": 2 },
      output: "a = 1;\nb   =   2;\nc = 3;\n",
    },
    "siblings in a badly indented block stay as they are": {
      diff: "<a>\n      <b />\n+         <c />\n <d />\n</a>;\n",
      rules: { indent: [2, 2] },
      config: jsx,
      output: "<a>\n      <b />\n  <c />\n <d />\n</a>;\n",
    },
    "a sort that moves old lines is held back": {
      diff: 'import "b";\nimport "c";\n+import "a";\n',
      rules: { sort: replacing('b";\nimport "c";\nimport "a', 'a";\nimport "b";\nimport "c') },
      held: ["outside-change"],
    },
    "under introduced, a finding's own lines may be edited": {
      diff: 'import b from "b";\n+import a from "a";\n',
      rules: sortImports,
      scope: "introduced",
      output: 'import a from "a";\nimport b from "b";\n',
    },
    "under introduced, other old lines may too": {
      diff: "var a = {\n  b,\n};\n+c;\n",
      rules: { far: { meta: { fixable: "code" }, create: reportFirstFixLast } },
      scope: "introduced",
      output: "var a = {\n  x,\n};\nc;\n",
    },
    "under files, any line may": { diff: "a\n+b\n", rules: { semi: 2 }, scope: "files", output: "a;\nb;\n" },
  });

  function reportFirstFixLast(context) {
    return {
      VariableDeclarator: ({ id, init }) =>
        context.report({ node: id, message: "Far.", fix: (fixer) => fixer.replaceText(init.properties[0], "x") }),
    };
  }
});

describe("parsing", () => {
  const brackets = { open: replacing("(?<!\\()first", "(first"), close: replacing("last(?!\\))", "last)") };
  table({
    "one bad fix does not cost the good ones": {
      diff: "+a\n+bad\n+c\n",
      rules: { semi: 2, open: replacing("ba(?=d)", "(") },
      output: "a;\nbad;\nc;\n",
      held: ["syntax"],
    },
    "a bad fix leaves its turn to one that it overlaps": {
      diff: "+abc;\n",
      rules: { bad: replacing("ab", "("), good: replacing("bc", "bd") },
      output: "abd;\n",
      held: ["syntax"],
    },
    "of two fixes that break the file only together, one is applied": {
      diff: "+let a, b;\n",
      rules: { one: replacing("a", "z"), two: replacing("b", "z") },
      output: "let z, b;\n",
      held: ["syntax"],
    },
    "two halves of a pair apply together": {
      diff: "+first +\n+last;\n",
      rules: brackets,
      output: "(first +\nlast);\n",
    },
    "a half whose partner is out of range does not": { diff: "+first +\nlast;\n", rules: brackets, held: ["syntax"] },
    "a pair survives a bad fix beside it": {
      diff: "+first +\n+last;\n+bad;\n",
      rules: { ...brackets, bad: replacing("bad", "]") },
      output: "(first +\nlast);\nbad;\n",
      held: ["syntax"],
    },
  });

  test("halves of a pair form one group, and other fixes their own", () => {
    const { fix } = checkFile("first +\nlast;\nx\n", configOf({ ...brackets, semi: 2 }));
    assert.deepEqual(
      fix.groups.map(({ findings }) => findings),
      [[0, 1], [2]],
    );
  });

  test("finds scattered bad fixes among many of one rule, in more than one pass if it must", () => {
    const lines = Array.from({ length: 120 }, (_, index) => (index % 15 === 0 ? "a = old.b;\n" : "a = old;\n"));
    const padding = `// ${"x".repeat(300_000)}\n`;
    const file = checkFile(lines.join("") + padding, configOf({ one: replacing("old", "1") }), {
      appliedTogether: true,
    });
    assert.equal(outputOf(file), lines.join("").replaceAll("old;", "1;") + padding);
  });
});

describe("comments", () => {
  const cut = (pattern) => ({ cut: replacing(pattern, "") });
  table({
    "a fix that drops a comment is held back": {
      diff: "+f(/* why */);\n+f();\n",
      rules: { call: replacing("f\\(.*\\)", "g()") },
      output: "f(/* why */);\ng();\n",
      held: ["comment"],
    },
    "the same words elsewhere do not make up for it": {
      diff: "+a; // why\n// why\n",
      rules: cut("a; // why"),
      held: ["comment"],
    },
    "words that end up in a string are lost": {
      diff: "+f(/* why */);\n",
      rules: { quote: replacing("f\\(/\\* why \\*/", 'f("why"') },
      held: ["comment"],
    },
    "a comment may move and change its form": {
      diff: "+f(/* why */);\n",
      rules: { move: replacing("f\\(/\\* why \\*/\\);", "f(); // why") },
      output: "f(); // why\n",
    },
    "a finding on a comment may delete it": { diff: "+a;// todo\n", rules: cut("// todo"), output: "a;\n" },
    "a finding on a comment may reword it": {
      diff: "+// hello\n",
      rules: { "capitalized-comments": 2 },
      output: "// Hello\n",
    },
    "an unused directive for a rule that ran goes": {
      diff: "+a; // eslint-disable-line semi\n",
      rules: { semi: 2 },
      config: unusedDirectives,
      output: "a;  \n",
    },
    "a directive for a rule that this config lacks stays": {
      diff: "+a; // eslint-disable-line no-undef\n+b; // eslint-disable-line\n",
      rules: { semi: 2 },
      config: unusedDirectives,
      held: ["comment", "comment"],
    },
  });
});

describe("fixes of whitespace", () => {
  const whitespace = (pattern, text) => ({ space: replacing(pattern, text, "whitespace") });
  table({
    "may not end a statement early": {
      diff: "+() => { return a; };\n",
      rules: whitespace(" (?=a)", "\n"),
      held: ["tree"],
    },
    "may not reach into a string": {
      diff: "+'a  b';\n+a  ;\n",
      rules: whitespace("  ", " "),
      output: "'a  b';\na ;\n",
      held: ["tree"],
    },
    "may not reach into a template": { diff: "+`a  b`;\n", rules: whitespace("  ", " "), held: ["tree"] },
    "may not join two operators": { diff: "+a = + +b;\n", rules: whitespace("(?<=\\+) ", ""), held: ["tree"] },
    "may not comment out code": { diff: "+// a\n+b;\n", rules: whitespace("\n(?=b)", " "), held: ["tree"] },
    "may not change the text of an element": {
      diff: "+<a>b <i /></a>;\n",
      rules: whitespace("(?<=b) ", "\n"),
      config: jsx,
      held: ["tree"],
    },
    "are judged apart from fixes of code in the same pass": {
      diff: "+let a  = 1;\n",
      rules: { "prefer-const": 2, ...whitespace("  ", " ") },
      output: "const a = 1;\n",
    },
  });
});

describe("passes", () => {
  test("rules that undo each other are named, neither is applied, and the other fixes are", () => {
    const file = checkFile("one\n", configOf({ up: replacing("one", "two"), down: replacing("two", "one"), semi: 2 }));
    assert.equal(outputOf(file), "one;\n");
    assert.deepEqual(file.fix.conflictingRules, ["test/down", "test/up"]);
    assert.equal(file.fix.remaining[0].heldBack.reason, "the fixes of test/down and test/up undo each other");
  });

  test("a fix that never ends stops after ten passes", () => {
    const file = checkFile("a;\n", configOf({ grow: replacing("a(?=;)", "aa") }));
    assert.equal(outputOf(file), `${"a".repeat(11)};\n`);
    assert.deepEqual(heldBackOf(file.fix.remaining), ["conflict"]);
  });

  test("a group names the rules of all passes and the findings that it repairs", () => {
    const file = checkFile(
      "var a = 1\ndebugger;\n",
      configOf({ "no-var": 2, "prefer-const": 2, semi: 2, "no-debugger": 2 }),
    );
    const [{ findings, ruleIds }] = file.fix.groups;
    assert.deepEqual(
      [findings, ruleIds],
      [
        [0, 1],
        ["no-var", "prefer-const", "semi"],
      ],
    );
    assert.deepEqual(
      file.fix.remaining.map(({ ruleId }) => ruleId),
      ["no-debugger"],
    );
  });

  test("screening marks fixes without linting again", () => {
    const relint = () => assert.fail("linted again");
    const file = checkFile("let a = 1\n", configOf({ semi: 2, "prefer-const": 2 }, classes({ semi: "off" })), {
      screenOnly: true,
      relint,
    });
    assert.deepEqual([heldBackOf(file.findings), file.fix], [["off"], undefined]);
  });

  test("a thousand fixes take one more lint", () => {
    let lints = 0;
    const counter = { create: () => ({ Program: () => lints++ }) };
    const file = checkFile("a\n".repeat(1000), configOf({ semi: 2, counter }), { appliedTogether: true });
    assert.deepEqual([file.fix.groups.length, lints], [1000, 2]);
  });
});
