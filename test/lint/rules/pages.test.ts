import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";
import { Linter } from "../../../src/entry/linter";
import { builtinRules } from "../../../src/lint/rules";
import { jsx, script, typescript } from "./support";

/** How to parse an example, by the words after its opening fence. */
const DIALECTS = { js: {}, "js script": script, jsx, ts: typescript };

/** A page's fenced examples, each with the heading that it is under. */
function examplesOf(page) {
  let heading;
  return [...page.matchAll(/^#+ (?<title>.*)|^```(?<dialect>.*)\n(?<code>[^]*?)^```$/gm)].flatMap(({ groups }) => {
    heading = groups.title ?? heading;
    return groups.title ? [] : [{ heading, dialect: groups.dialect, code: groups.code }];
  });
}

/** The names of the properties that a rule's options may have. */
function optionNames(schema) {
  if (typeof schema !== "object" || schema === null) return [];
  const { properties = {}, ...rest } = schema;
  return [...Object.keys(properties), ...[...Object.values(properties), ...Object.values(rest)].flatMap(optionNames)];
}

function lint(id, { dialect, code }) {
  assert.ok(dialect in DIALECTS, `"${dialect}" is not one of: ${Object.keys(DIALECTS).join(", ")}`);
  const { filename = "file.js", languageOptions = {} } = DIALECTS[dialect];
  const config = {
    files: [filename],
    languageOptions,
    plugins: { page: { rules: { [id]: builtinRules.get(id) } } },
    rules: { [`page/${id}`]: "error" },
  };
  // Under its own id, the rule would be that of the ESLint which is installed for the tests.
  return new Linter().verify(code.replace(`eslint ${id}:`, `eslint page/${id}:`), config, filename);
}

describe("the rules' pages", () => {
  for (const [id, { meta }] of builtinRules) {
    it(`${id} names every option, and its examples are true`, () => {
      const page = readFileSync(path.resolve(__dirname, `../../../docs/rules/${id}.md`), "utf8");
      assert.ok(page.startsWith(`# ${id}\n`));
      assert.deepEqual(
        optionNames(meta.schema).filter((name) => !page.includes(name)),
        [],
      );

      const examples = examplesOf(page);
      assert.deepEqual(new Set(examples.map(({ heading }) => heading)), new Set(["Incorrect", "Correct"]));
      for (const example of examples) {
        const messages = lint(id, example);
        const reporters = new Set(messages.map(({ ruleId, message }) => ruleId ?? message));
        const expected = example.heading === "Incorrect" ? [`page/${id}`] : [];
        assert.deepEqual(
          [...reporters],
          expected,
          `${example.heading}:\n${example.code}\ngives ${JSON.stringify(messages)}`,
        );
      }
    });
  }
});
