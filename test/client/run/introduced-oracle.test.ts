// Random edits of generated code, in which we know what each finding is about. ESLint lints both sides, and a finding is
// new if the old side has none about the same thing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "eslint";
import { lintChange } from "../../../dist/pipeline";
import { seeded } from "../../support/random";
import { createRepo } from "../../support/repo";

const PROJECTS = 40 * Number(process.env.FUZZ_RUNS ?? 1);

const CONFIG = `
import jsdoc from "eslint-plugin-jsdoc";
import typescript from "typescript-eslint";
export default [{
  files: ["**/*.ts"],
  plugins: { jsdoc, ts: typescript.plugin },
  languageOptions: { parser: typescript.parser },
  rules: {
    eqeqeq: 2, "no-var": 2, "no-console": 2, "no-unused-vars": [2, { args: "none", varsIgnorePattern: "^v" }],
    "jsdoc/no-undefined-types": 2, "ts/no-explicit-any": 2, "ts/no-non-null-assertion": 2,
  },
}];`;

/** Each statement as it is when right, and when wrong. */
const STATEMENTS = [
  (id) => [`check${id}(v${id} === null);`, `check${id}(v${id} == null);`],
  (id) => [`let v${id} = ${id};`, `var v${id} = ${id};`],
  (id) => [`take${id}(user.v${id});`, `take${id}(user.v${id}!);`],
  (id) => [`cast${id}(v${id} as string);`, `cast${id}(v${id} as any);`],
];

function createGenerator(random) {
  let lastId = 0;
  const pick = (items) => items[random(items.length)];
  const some = (least, make) => Array.from({ length: least + random(3) }, make);
  const part = (formsOf) => ({ id: ++lastId, forms: formsOf(lastId), isWrong: random(2) === 0 });
  const statement = () => part(pick(STATEMENTS));
  // Anyone may write this line, so within one function its copies cannot be told apart.
  const logging = (owner) => ({ id: `log in ${owner}`, forms: ["", "console.log(err);"], isWrong: true });
  function fn() {
    const id = ++lastId;
    const params = some(2, () => part((at) => [`p${at}: string`, `p${at}: any`]));
    return { id, params, body: [...some(1, statement), ...(random(2) ? [logging(id)] : [])], isWrapped: !random(3) };
  }
  const file = () => ({ type: part((at) => [`/** @type {T${at}} */`, ""]), functions: some(2, fn) });

  const insert = (items, item) => items.splice(random(items.length + 1), 0, item);
  const flip = (parts) => parts.forEach((each) => random(2) && (each.isWrong = !each.isWrong));
  const edits = [
    ({ params }) => flip(params),
    ({ body }) => flip(body),
    ({ body }) => insert(body, statement()),
    ({ body }) => body.splice(random(body.length), 1),
    ({ body, id }) => insert(body, logging(id)),
    (target) => (target.body = target.body.filter(({ id }) => typeof id === "number")),
  ];

  function edit(files) {
    const { functions, type } = pick(files);
    const kind = random(edits.length + 4);
    const target = pick(functions);
    if (kind < edits.length) {
      edits[kind](target);
      target.isEdited = true;
    } else if (kind === edits.length) insert(functions, fn());
    else if (kind === edits.length + 1) type.isWrong = !type.isWrong;
    else if (functions.length > 1) {
      functions.splice(functions.indexOf(target), 1);
      if (kind === edits.length + 2) insert(pick(files).functions, target);
    }
  }
  return { project: () => some(2, file), edit };
}

/** A file's text, and for each offset where a part starts, that part and its function. */
function render({ type, functions }) {
  const starts = [{ offset: 0, id: type.id, owner: { isEdited: true } }];
  let text = `import { T${type.id} } from "types";\n${type.forms[Number(type.isWrong)]}\n`;
  for (const owner of functions) {
    const write = (before, { id, forms, isWrong }, after) => {
      starts.push({ offset: text.length, id, owner });
      text += before + forms[Number(isWrong)] + after;
    };
    text += `export function f${owner.id}(`;
    for (const param of owner.params) write(owner.isWrapped ? "\n  " : " ", param, ",");
    text += owner.isWrapped ? "\n) {\n" : ") {\n";
    for (const statement of owner.body) write("  ", statement, "\n");
    text += "}\n";
  }
  return { text, starts };
}

const countOf = (findings, subject) => findings.filter((finding) => finding.subject === subject).length;

test("every finding that ESLint gives only on the new side is reported", async (t) => {
  const { project, edit } = createGenerator(seeded(0));
  const [before, after] = [{}, {}];
  for (let index = 0; index < PROJECTS; index++) {
    const files = project();
    files.forEach((file, at) => (before[`${index}/${at}.ts`] = render(file)));
    for (let count = 0; count < 8; count++) edit(files);
    files.forEach((file, at) => (after[`${index}/${at}.ts`] = render(file)));
  }
  const textsOf = (side) => Object.fromEntries(Object.entries(side).map(([path, { text }]) => [path, text]));
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG, ...textsOf(before) });
  for (const name of ["eslint", "eslint-plugin-jsdoc", "typescript-eslint"]) repo.link(name);
  repo.stage(textsOf(after));

  function describe({ text, starts }, path, { ruleId, line, column }) {
    const offset = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    const { id, owner } = starts.findLast((start) => start.offset <= offset);
    return { subject: `${ruleId} on ${id}`, place: `${path}:${line}:${column}`, isEdited: owner.isEdited };
  }
  const { default: config } = await import(repo.path("eslint.config.mjs"));
  const [oldFindings, newFindings] = [before, after].map((side) =>
    Object.entries(side).flatMap(([path, file]) =>
      new Linter().verify(file.text, config, path).map((message) => describe(file, path, message)),
    ),
  );
  const report = await lintChange({ cwd: repo.dir, staged: true, scope: "introduced", fixWork: "none" });
  const reported = report.files.flatMap(({ path, findings }) =>
    findings.map((each) => describe(after[path], path, each)),
  );

  function assertNone([first]) {
    const path = first?.place.split(":")[0];
    assert.equal(
      first,
      undefined,
      first && `${first.subject}, ${first.place}\n${before[path].text}\n${after[path].text}`,
    );
  }
  const riseOf = ({ subject }) => countOf(newFindings, subject) - countOf(oldFindings, subject);
  const caused = newFindings.filter((finding) => riseOf(finding) > 0);
  assert.equal(new Set(caused.map(({ subject }) => subject.split(" ")[0])).size, 6);
  const calledOld = caused.filter((finding) => countOf(reported, finding.subject) < riseOf(finding));
  assertNone(calledOld);
  // In doubt a finding is new, but there is no doubt about a function that was at most moved.
  const blamedWrongly = reported.filter((finding) => !finding.isEdited && riseOf(finding) <= 0);
  assertNone(blamedWrongly);
  const places = new Set(newFindings.map(({ place }) => place));
  assertNone(reported.filter(({ place }) => !places.has(place)));
});
