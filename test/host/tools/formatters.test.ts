import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createToolRepo, json, placesOf } from "./support";

const CONFIGS = {
  oxfmt: { ".oxfmtrc.json": json({ singleQuote: true, ignorePatterns: ["ignored.js"] }) },
  biome: {
    "biome.json": json({
      linter: { enabled: false },
      formatter: { indentStyle: "space", includes: ["**", "!ignored.js"] },
      javascript: { formatter: { quoteStyle: "single" } },
    }),
  },
};

describe("oxfmt and Biome's formatter", () => {
  for (const [tool, config] of Object.entries(CONFIGS)) {
    test(`${tool} formats a new file whole, and only the touched statements of an unformatted one`, (t) => {
      const old = 'old( "a" )\n\nother( "b" )\n';
      const repo = createToolRepo(t, [tool], { ...config, "old.js": old });
      const commit = repo.install();
      const untouched = { "ignored.js": old, "notes.unknown": old, "made.js": `// @generated\n${old}` };
      repo.stage({ ...untouched, "old.js": old.replace('"b"', '"c"'), "-new.js": old, "new.css": "a{color:red}" });

      const { status, stderr } = commit();
      assert.equal(status, 0, stderr);
      assert.equal(repo.committed("old.js"), `old( "a" )\n\nother('c');\n`);
      assert.equal(repo.committed("-new.js"), "old('a');\n\nother('b');\n");
      assert.equal(repo.committed("new.css"), "a {\n  color: red;\n}\n");
      for (const [name, text] of Object.entries(untouched)) assert.equal(repo.committed(name), text);
    });
  }

  test("oxfmt reports under its own name, and a file that it cannot parse", (t) => {
    const repo = createToolRepo(t, ["oxfmt"], CONFIGS.oxfmt);
    repo.write({ "a.css": "a {\n  color:red;\n}\n", "b.css": "\na{" });
    const messages = repo.messages();
    assert.deepEqual(placesOf(messages), ["a.css:2 oxfmt", "b.css:2 oxfmt"]);
    assert.deepEqual(
      messages.map(({ tool, fatal }) => `${tool} ${fatal}`),
      ["oxfmt undefined", "oxfmt true"],
    );
  });

  test("a format that would part a tool's disable comment from its code is not kept", (t) => {
    const repo = createToolRepo(t, ["oxlint", "oxfmt"], { ".oxlintrc.json": json({ rules: { eqeqeq: "error" } }) });
    const long = JSON.stringify("long ".repeat(20));
    const text = `// oxlint-disable-next-line eqeqeq\ncall(${long}, one == other);\n`;
    repo.write({ "a.js": `${text}\nrest( )\n` });
    const { status, stdout } = repo.check(["--fix"]);
    assert.equal(status, 0, stdout);
    assert.equal(repo.read("a.js"), `${text}\nrest();\n`);
  });
});
