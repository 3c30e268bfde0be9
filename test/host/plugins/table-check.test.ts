// bench/plugin-table.ts is the test of each entry, so it must be able to fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import { checkInOwnProcess } from "../../../bench/plugin-table/own-process";
import { createFolder } from "../../support/repo";

const PLUGIN = `const seen = new Set();
const rule = (Program) => ({ meta: {}, create: (context) => ({ Program: (node) => Program(context, node) }) });
exports.rules = {
  "always-return": rule((context, node) => context.report({ node, message: "as entered" })),
  "avoid-new": rule(() => require("node:fs").readFileSync("words.txt")),
  "catch-or-return": rule(({ sourceCode }) => sourceCode.parserServices.program.getCompilerOptions()),
  "no-native": rule(({ sourceCode }) => sourceCode.markVariableAsUsed("value")),
  "no-nesting": rule((context, node) => seen.has(context.filename) || (seen.add(context.filename), context.report({ node, message: "once" }))),
  "added-later": rule(() => {}),
};`;

test("the check of the table finds each way in which an entry can be wrong", (t) => {
  const folder = createFolder(t, {
    "node_modules/eslint-plugin-promise/package.json": '{ "name": "eslint-plugin-promise", "version": "7.0.0" }',
    "node_modules/eslint-plugin-promise/index.js": PLUGIN,
  });
  folder.link("@typescript-eslint/parser");
  assert.deepEqual(checkInOwnProcess("eslint-plugin-promise", folder.dir).faults.sort(), [
    "The table lacks these rules: added-later",
    "avoid-new reads words.txt, which its entry does not allow.",
    "catch-or-return asks TypeScript for getCompilerOptions, which its entry does not allow.",
    "no-native marks a variable, which its entry does not allow.",
    "no-nesting keeps state between files.",
  ]);
});
