// Seeded edits of real source, which is that of our own dependencies, under rules that report a great deal.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse } from "espree";
import fc from "fast-check";
import { lintChange } from "../../../dist/pipeline";
import { hostInThisProcess } from "../../../dist/service";
import { SEED } from "../../support/random";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

const SOURCES = ["ajv/lib/compile/util.js", "ajv/lib/compile/resolve.js", "ajv/lib/keyword.js"];
const RULES = {
  ...Object.fromEntries(
    `curly eqeqeq no-var prefer-template no-magic-numbers no-ternary no-param-reassign no-plusplus no-shadow
    no-unused-vars consistent-return no-else-return no-debugger id-length func-style quotes`
      .split(/\s+/)
      .map((ruleId) => [ruleId, 2]),
  ),
  complexity: [2, 3],
  "max-params": [2, 2],
  "max-statements": [2, 4],
  "no-unused-vars": [2, { vars: "local" }],
};
const RUNS = 6 * Number(process.env.FUZZ_RUNS ?? 1);

/** A file as its top-level statements, each with the comments above it, so that any order of them parses. */
function splitSource(name) {
  const text = readFileSync(path.join(PROJECT_ROOT, "node_modules", name), "utf8");
  const { body } = parse(text, { ecmaVersion: "latest", sourceType: "commonjs" });
  const ends = [0, ...body.map(({ end }) => text.indexOf("\n", end) + 1)];
  const parts = body.map(({ type }, at) => ({ type, text: text.slice(ends[at], ends[at + 1]) }));
  return { name: path.basename(name), parts };
}

const originals = SOURCES.map(splitSource);
const pick = (items, number) => items[number % items.length];
const textsOf = (files) =>
  Object.fromEntries(files.map(({ name, parts }) => [name, parts.map(({ text }) => text).join("")]));
const insert = ({ parts }, number, part) => parts.splice(1 + (number % parts.length), 0, part);

function pickFunction(files, number) {
  const isFunction = (part) => part.type === "FunctionDeclaration";
  return pick(
    files.flatMap((file) => file.parts.filter(isFunction).map((part) => ({ file, part }))),
    number,
  );
}

function editLine(part, number, edit, isFit) {
  const lines = part.text.split("\n");
  const fit = [...lines.keys()].filter((at) => isFit(lines[at], lines[at + 1] ?? ""));
  if (fit.length > 0) lines[pick(fit, number)] = edit(lines[pick(fit, number)]);
  part.text = lines.join("\n");
}

const HARMLESS = {
  shift: (files, a, b) => insert(pick(files, a), b, { text: "// A remark.\n\n".repeat(1 + (b % 9)) }),
  reindent(files, a, b) {
    const parts = b % 2 ? pick(files, a).parts : [pickFunction(files, a).part];
    for (const part of parts)
      part.text = part.text.replace(/^ +/gm, (indent) => pick(["", "\t", "   "], b).repeat(indent.length));
  },
  rename: (files, a) => (pick(files, a).name = `renamed-${pick(files, a).name}`),
  move(files, a, b) {
    const { file, part } = pickFunction(files, a);
    file.parts.splice(file.parts.indexOf(part), 1);
    insert(b % 2 ? file : pick(files, b >> 1), b >> 3, part);
  },
};

const HARMFUL = {
  copy(files, a, b) {
    const { part } = pickFunction(files, a);
    insert(pick(files, b), b >> 2, { ...part, text: part.text.replace(/^function /m, `function copy${b}`) });
  },
  loosen: (files, a, b) =>
    editLine(
      pickFunction(files, a).part,
      b,
      (line) => line.replace(/([=!])==/, "$1="),
      (line) => /[=!]==/.test(line),
    ),
  repair: (files, a, b) =>
    editLine(
      pickFunction(files, a).part,
      b,
      (line) => line.replace(" == ", " === "),
      (line) => line.includes(" == "),
    ),
  remove(files, a) {
    const { file, part } = pickFunction(files, a);
    file.parts.splice(file.parts.indexOf(part), 1);
  },
};

const editsFrom = (kinds) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(kinds)), fc.nat(9999), fc.nat(9999)), {
    minLength: 5,
    maxLength: 10,
  });

function edited(edits) {
  const files = structuredClone(originals);
  for (const [kind, a, b] of edits) ({ ...HARMLESS, ...HARMFUL })[kind](files, a, b);
  return files;
}

test("introduced findings in real source", async (t) => {
  const config = configWith(RULES, { languageOptions: { sourceType: "commonjs" } });
  const repo = createRepo(t, { "eslint.config.mjs": config, ...textsOf(originals) });
  repo.link("eslint");
  let onDisk = Object.keys(textsOf(originals));

  async function findingsIn(files, scope, rules = []) {
    repo.write({ ...Object.fromEntries(onDisk.map((name) => [name, null])), ...textsOf(files) });
    onDisk = files.map(({ name }) => name);
    repo.git("add", "--all");
    const options = { cwd: repo.dir, staged: true, scope, fixWork: "none", rules, hostInThisProcess };
    return (await lintChange(options)).files
      .filter(({ path }) => path.endsWith(".js"))
      .flatMap(({ path, text, findings }) =>
        findings.map(({ ruleId, line }) => ({ path, ruleId, line, code: text.split("\n")[line - 1].trim() })),
      );
  }

  const check = (arbitrary, predicate) =>
    fc.assert(fc.asyncProperty(arbitrary, predicate), {
      seed: SEED,
      numRuns: RUNS,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  // Which names a function shadows depends on the file that it is in, so a move can truly cause such a finding.
  const movesBetweenFiles = (edits) => edits.some(([kind, , b]) => kind === "move" && b % 2 === 0);
  const rulesFor = (edits) => (movesBetweenFiles(edits) ? ["no-shadow: 0, no-unused-vars: 0"] : []);
  // A renamed file that lost half its text is new to git, and its single lines are too little evidence of a move.
  const needRenamesFound = () => fc.pre(repo.git("diff", "--cached", "-M", "--diff-filter=A", "--name-only") === "");
  const before = await findingsIn(originals, "all");
  assert.ok(before.length > 300);

  await t.test("shifting, re-indenting, renaming files and moving functions introduce nothing", () =>
    check(editsFrom(HARMLESS), async (edits) => {
      const findings = await findingsIn(edited(edits), "introduced", rulesFor(edits));
      if (findings.length > 0) needRenamesFound();
      assert.deepEqual(findings, []);
    }),
  );

  await t.test("a planted violation is reported exactly once", () =>
    check(fc.tuple(editsFrom(HARMLESS), fc.nat(9999)), async ([edits, number]) => {
      const files = edited(edits);
      const code = "if (planted == seed) { grow(); }";
      editLine(
        pickFunction(files, number).part,
        0,
        (line) => `${line}\n  ${code}`,
        (line) => /^function .*\{$/.test(line),
      );
      // The new statement can also push its function over a limit.
      const findings = await findingsIn(files, "introduced", [...rulesFor(edits), "complexity: 0, max-statements: 0"]);
      if (findings.length > 1) needRenamesFound();
      assert.deepEqual(
        findings.map(({ ruleId, code }) => [ruleId, code]),
        [["eqeqeq", code]],
      );
    }),
  );

  await t.test("a rule whose count rose has at least that many reported", async () => {
    let rises = 0;
    await check(editsFrom({ ...HARMLESS, ...HARMFUL }), async (edits) => {
      const [after, reported] = [await findingsIn(edited(edits), "all"), await findingsIn(edited(edits), "introduced")];
      for (const ruleId of Object.keys(RULES)) {
        const count = (findings) => findings.filter((finding) => finding.ruleId === ruleId).length;
        assert.ok(count(reported) >= count(after) - count(before), ruleId);
        rises += Number(count(after) > count(before));
      }
    });
    assert.ok(rises > 0);
  });
});
