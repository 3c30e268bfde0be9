import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { SEED } from "../../support/random";
import { createHookedRepo } from "./support";

/** Besides two rules that edit a line, one that makes two lines of it. */
const CONFIG = `const create = (context) => ({
  SequenceExpression(node) {
    const [first, second] = node.expressions;
    const text = context.sourceCode.text.includes("\\r") ? ";\\r\\n" : ";\\n";
    const fix = (fixer) => fixer.replaceTextRange([first.range[1], second.range[0]], text);
    context.report({ node, message: "Split.", fix });
  },
});
const test = { rules: { split: { meta: { fixable: "code" }, create } } };
export default [{ plugins: { test }, rules: { semi: 2, quotes: 2, "test/split": 2 } }];
`;

/** A line and its fixed form. `@` becomes a name of its own, so that a diff can pair the lines in only one way. */
const SHAPES = [
  ["@();", "@();"],
  ["@()", "@();"],
  ["@('x') // é", '@("x"); // é'],
  ["@(), @(2)", "@();\n@(2);"],
];

const shape = fc.constantFrom(...SHAPES);
const edits = fc.array(fc.record({ at: fc.nat(), removed: fc.nat(2), added: fc.array(shape, { maxLength: 3 }) }), {
  maxLength: 4,
});
const scenario = fc.record({
  base: fc.array(shape, { minLength: 2, maxLength: 12 }),
  staged: edits,
  unstaged: edits,
  lineEnd: fc.constantFrom("\n", "\r\n"),
  encoding: fc.constantFrom("utf8", "utf8 with BOM", "latin1", "utf16le with BOM"),
});

/** The bytes of each version of a file, and what the hook must make of them. */
function versionsOf({ base, staged, unstaged, lineEnd, encoding }) {
  let count = 0;
  const named = (shapes, origin) =>
    shapes.map((forms) => {
      const name = `${origin}${count++}`;
      const [text, fixed] = forms.map((form) => form.replaceAll("@", name));
      return { text, fixed: origin === "staged" ? fixed : text };
    });
  const edited = (lines, changes, origin) =>
    changes.reduce(
      (now, { at, removed, added }) => now.toSpliced(at % (now.length + 1), removed, ...named(added, origin)),
      lines,
    );
  const bytes = (lines, form) => {
    const text = lines.map((line) => `${line[form]}\n`.replaceAll("\n", lineEnd)).join("");
    return Buffer.from(encoding.endsWith("BOM") ? `\uFEFF${text}` : text, encoding.split(" ")[0]);
  };
  const head = named(base, "old");
  const index = edited(head, staged, "staged");
  const working = edited(index, unstaged, "unstaged");
  return {
    head: bytes(head, "text"),
    index: bytes(index, "text"),
    working: bytes(working, "text"),
    fixedIndex: bytes(index, "fixed"),
    fixedWorking: bytes(working, "fixed"),
  };
}

test("over random edits, only staged lines are fixed, no unstaged byte is lost or committed, and fixing settles", (t) => {
  const files = fc.sample(scenario, { seed: SEED, numRuns: 200 }).map(versionsOf);
  const all = (version) => Object.fromEntries(files.map((file, at) => [`${at}.js`, file[version]]));
  const repo = createHookedRepo(t, { ...all("head"), "eslint.config.mjs": CONFIG });
  const assertFolderHolds = (folder, version) => {
    for (const [file, bytes] of Object.entries(all(version))) {
      assert.equal(
        repo.readBytes(`${folder}/${file}`).toString("latin1"),
        bytes.toString("latin1"),
        `${version} ${file}`,
      );
    }
  };
  assert.ok(
    files.filter((file) => !file.working.equals(file.fixedWorking) && !file.working.equals(file.index)).length > 50,
  );
  repo.stage(all("index"));
  repo.write(all("working"));

  repo.commitChecked();
  const tree = repo.git("rev-parse", "HEAD^{tree}");
  repo.git("checkout-index", "--all", "--prefix=.git/committed/");
  assertFolderHolds(".git/committed", "fixedIndex");
  assertFolderHolds(".", "fixedWorking");

  repo.git("reset", "--quiet", "--soft", "HEAD~");
  assert.equal(repo.git("write-tree"), tree);
  repo.commitChecked();
  assert.equal(repo.git("rev-parse", "HEAD^{tree}"), tree);
  assertFolderHolds(".", "fixedWorking");
});
