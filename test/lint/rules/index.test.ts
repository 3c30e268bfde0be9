import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";
import js from "@eslint/js";
import { builtinRules as eslintRules } from "eslint/use-at-your-own-risk";
import { generatedFiles } from "../../../scripts/generate-rule-index";
import { builtinRules, recommendedRuleIds } from "../../../src/lint/rules";

const ids = [...builtinRules.keys()];

function namesIn(folder, extension, others) {
  const files = readdirSync(path.resolve(__dirname, "../../..", folder)).filter((file) => file.endsWith(extension));
  return files
    .map((file) => path.basename(file, extension))
    .filter((name) => !others.includes(name))
    .sort();
}

describe("the built-in rules", () => {
  it("are all in the generated lists", async () => {
    for (const [file, text] of Object.entries(await generatedFiles())) {
      assert.equal(readFileSync(file, "utf8"), text, `${file} is stale. Run: npx tsx scripts/generate-rule-index.ts`);
    }
  });

  it("each have a test and a page", () => {
    assert.deepEqual(namesIn("test/lint/rules", ".test.ts", ["index", "pages"]), ids);
    assert.deepEqual(namesIn("docs/rules", ".md", ["README", "differences"]), ids);
  });

  it("recommend what @eslint/js recommends", () => {
    assert.deepEqual(recommendedRuleIds, Object.keys(js.configs.recommended.rules).sort());
  });

  it("have the type, fixes and suggestions of ESLint's", () => {
    const traits = ({ meta }) => [meta.type, meta.fixable ?? null, meta.hasSuggestions ?? false];
    const traitsIn = (rules) => Object.fromEntries(ids.map((id) => [id, traits(rules.get(id))]));
    assert.deepEqual(traitsIn(builtinRules), traitsIn(eslintRules));
  });

  it("each declare their reach", () => {
    assert.deepEqual(
      ids.filter((id) => !builtinRules.get(id).meta.reach),
      [],
    );
  });
});
