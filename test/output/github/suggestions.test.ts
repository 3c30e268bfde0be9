import assert from "node:assert/strict";
import { test } from "node:test";
import { formatMarker, parseMarker } from "../../../src/output/github/review/marker";
import { filler, placesOf, startPullRequest } from "../../support/github/runner";
import { suggestionsIn } from "../../support/github/suggestions";
import { lintPullRequest, reviewPullRequest } from "./support";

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

test("the findings of a line share a comment, with the suggestions of only one", async (t) => {
  const comments = await commentsOn(t, "", "choose(old); fix(old); choose(old, 2);\nchoose(old); choose(old, 2);\n");
  assert.deepEqual(placesOf(comments), ["a.js:1", "a.js:2"]);
  assert.deepEqual(comments.map(suggestionsIn), [
    [["choose(old); fix(fresh); choose(old, 2);"]],
    [["choose(left); choose(old, 2);"], ["choose(right); choose(old, 2);"]],
  ]);
  assert.match(comments[0].body, /own\/fix[^]*does not repair[^]*own\/choose[^]*own\/choose/);
  assert.deepEqual(
    comments.map(({ body }) => parseMarker(body).findings.length),
    [3, 2],
  );
});

test("a suggestion that reaches into the line of a safe fix is not offered", async (t) => {
  const comments = await commentsOn(t, "", "choose(old,\n  fix(old));\n");
  assert.deepEqual(comments.map(suggestionsIn), [[], [["  fix(fresh));"]]]);
});

test("the separate comments that an earlier release put on a line are replaced only if they compete", async (t) => {
  const github = await startPullRequest(t, { "eslint.config.mjs": CONFIG }, { "a.js": "choose(old); fix(old);\n" });
  const results = [await lintPullRequest(github)];
  await reviewPullRequest(github, { results });
  const [first] = github.comments;
  const { job, findings } = parseMarker(first.body);
  const bodyFor = (index, text) => `${text}\n\n${formatMarker({ job, findings: [findings[index]] })}`;
  const suggesting = (code) => `\`\`\`suggestion\n${code}\n\`\`\``;
  const second = { ...first, id: first.id + 1000, node_id: `${first.node_id}-2`, body: bodyFor(1, "Old.") };
  github.comments.push(second);
  first.body = bodyFor(0, suggesting("choose(old); fix(fresh);"));
  const review = async () => {
    const { kind, closed } = await reviewPullRequest(github, { results });
    return [kind, closed];
  };
  assert.deepEqual(await review(), ["nothing-new", 0]);

  second.body = bodyFor(1, suggesting("choose(left); fix(old);"));
  assert.deepEqual(await review(), ["posted", 2]);
  assert.deepEqual(await review(), ["nothing-new", 0]);
});

test("code with backticks gets a longer fence", async (t) => {
  const [comment] = await commentsOn(t, "", "fix(old, '```');\n");
  assert.deepEqual(suggestionsIn(comment), [["fix(fresh, '```');"]]);
});
