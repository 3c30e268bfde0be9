import assert from "node:assert/strict";
import { test } from "node:test";
import { filler, placesOf, startPullRequest } from "../../support/github/runner";
import { suggestionsIn } from "../../support/github/suggestions";
import { reviewPullRequest } from "./support";

/** Each rule rewrites whole calls, however little of them it changes. */
const CONFIG = `
  const onCalls = (name, offer) => ({
    meta: { fixable: "code", hasSuggestions: true },
    create: (context) => ({
      ["CallExpression[callee.name=" + name + "]"](node) {
        const text = context.sourceCode.getText(node);
        const replacing = (from, to) => (fixer) => fixer.replaceText(node, text.replaceAll(from, to));
        if (text.includes("old")) context.report({ node, message: "Old.", ...offer(replacing) });
      },
    }),
  });
  const rules = {
    fix: onCalls("fix", (replacing) => ({ fix: replacing("old", "fresh") })),
    choose: onCalls("choose", (replacing) => ({
      suggest: ["left", "right"].map((side) => ({ desc: "Go " + side + ".", fix: replacing("old", side) })),
    })),
  };
  export default [{ plugins: { own: { rules } }, rules: { "own/fix": 2, "own/choose": 2 } }];`;

async function commentsOn(t, before, after) {
  const github = await startPullRequest(t, { "eslint.config.mjs": CONFIG, "a.js": before }, { "a.js": after });
  await reviewPullRequest(github);
  return github.comments;
}

test("a fix that spans two hunks is a plain comment, and the other fixes are still suggested", async (t) => {
  const long = (word) => `fix(\n${word},\n${filler(12).replaceAll(";", ",")}${word},\n);\n`;
  const comments = await commentsOn(t, long("a"), `fix(old);\n${long("old")}fix(old);\n`);
  assert.deepEqual(comments.map(suggestionsIn), [[["fix(fresh);"]], [], [["fix(fresh);"]]]);
  assert.match(comments[1].body, /GitHub cannot apply this fix/);
});

test("a fix of a whole node is trimmed to the line that it alters, clear of a deleted line", async (t) => {
  const comments = await commentsOn(
    t,
    "fix(\n  a,\n  gone,\n  b,\n  c,\n  d,\n);\n",
    "fix(\n  a,\n  b,\n  c,\n  old,\n);\n",
  );
  assert.deepEqual([placesOf(comments), suggestionsIn(comments[0])], [["a.js:5"], [["  fresh,"]]]);
});

test("each alternative has its own block under its own description", async (t) => {
  const [{ body }] = await commentsOn(t, "", "  choose(old);\n");
  const blockFor = (side) => `**Needs judgement:** Go ${side}.\n\n\`\`\`suggestion\n  choose(${side});\n\`\`\``;
  assert.ok(body.includes(`${blockFor("left")}\n\n${blockFor("right")}`), body);
});

test("code with backticks gets a longer fence", async (t) => {
  const [comment] = await commentsOn(t, "", "fix(old, '```');\n");
  assert.deepEqual(suggestionsIn(comment), [["fix(fresh, '```');"]]);
});
