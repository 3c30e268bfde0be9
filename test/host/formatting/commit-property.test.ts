// Random commits through the hook with --prettier. Node runs each program before and after, and ESLint lints it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import fc from "fast-check";
import { createPluginRepo } from "../../client/hook/support";
import { SEED } from "../../support/random";
import { runPrettier } from "./support";

const RULES = { "no-extra-boolean-cast": 2, eqeqeq: 2, "prefer-const": 2 };
const OWN_PLUGINS = ["adding", "dropping", "sorting"];
const FOLDERS = ["plain", "organizing", ...OWN_PLUGINS];

const SETTINGS = {
  "package.json": '{ "type": "module" }\n',
  "import-plugins.cjs": readFileSync(path.join(__dirname, "fixtures/import-plugins.cjs"), "utf8"),
  "plain/.prettierrc": '{ "semi": false }',
  "organizing/.prettierrc": '{ "plugins": ["prettier-plugin-organize-imports"] }',
  ...Object.fromEntries(
    OWN_PLUGINS.map((name) => [
      `${name}/.prettierrc.cjs`,
      `module.exports = { plugins: [require("../import-plugins.cjs").${name}] };`,
    ]),
  ),
};

/** Prints what each module exports, or the error that it throws. */
const RUNNER = `for (const file of process.argv.slice(1)) {
  console.log(JSON.stringify(await import("./" + file).then(({ log }) => log, String)));
}`;

const IMPORTS = { sep: "path", EOL: "os", join: "path", inspect: "util", escape: "querystring", format: "util" };
const LONG = '"a first argument that is long", "and a second one that is long too"';

/** `§` becomes a name of the statement's own, and `@` a name that the file imports. */
const STATEMENTS = [
  "log.push( '§',typeof @ );",
  "log.push( '§',typeof @ );",
  "let §=new URL( 'file:///§' ).pathname;\nlog.push( § );",
  "log.push( '§' );\n[ 1,2 ].forEach( n=>log.push( n ) );",
  "function §( a ){\n    return a\n      + 1\n}\nlog.push( §( 1 ) );",
  "log.push( `§\n    kept` );",
  "log.concat( 404 ).concat({ reason: '§', detail: 'there is no such page in this part of the site' });",
  `// eslint-disable-next-line no-extra-boolean-cast\nlog.push('§', ${LONG}, !!log ? 1 : 2);`,
  `// eslint-disable-next-line eqeqeq\nlog.push( '§',"1"==1 );`,
  `log.push("1" == 1, '§', ${LONG}); // eslint-disable-line eqeqeq`,
];

/** In which version a line first appears. */
const [HEAD, STAGED, UNSTAGED] = [0, 1, 2];
const since = fc.constantFrom(HEAD, HEAD, HEAD, STAGED, STAGED, UNSTAGED);
const scenario = fc.record({
  imports: fc.uniqueArray(fc.record({ name: fc.constantFrom(...Object.keys(IMPORTS)), since, isTidy: fc.boolean() }), {
    selector: ({ name }) => name,
    minLength: 2,
  }),
  statements: fc.array(fc.record({ code: fc.constantFrom(...STATEMENTS), since, pick: fc.nat() }), {
    minLength: 3,
    maxLength: 7,
  }),
  history: fc.constantFrom("new", "formatted", "legacy", "legacy"),
});

/** The same with an old side that Prettier accepts, whatever its plugins do to imports. */
function formattedBefore({ imports, statements, ...rest }) {
  return {
    ...rest,
    imports: imports.map((one) => ({ ...one, since: Math.max(one.since, STAGED) })),
    statements: statements.map((one) => (one.since === HEAD ? { ...one, code: 'log.push("§");' } : one)),
  };
}

function write({ imports, statements }, version) {
  const importLines = imports
    .filter((one) => one.since <= version)
    .map(({ name, isTidy }) => `import ${isTidy ? `{ ${name} }` : `{${name}}`} from "node:${IMPORTS[name]}";`);
  const code = statements.flatMap((statement, at) => {
    const known = imports.filter((one) => one.since <= statement.since);
    const name = known[statement.pick % known.length]?.name ?? "log";
    return statement.since <= version ? statement.code.replaceAll("§", `name${at}`).replace("@", name) : [];
  });
  return [...importLines, "", "export const log = [];", ...code, ""].join("\n").trimStart();
}

/** What ESLint reports, fixable errors aside, and what the comments silence. */
function lint(text) {
  const linter = new Linter();
  const reported = linter.verify(text, { rules: RULES }).filter(({ ruleId }) => ruleId !== "prefer-const");
  return [reported, linter.getSuppressedMessages()].map((messages) => messages.map(({ ruleId }) => ruleId));
}

test(`with any plugin, a commit keeps the staged and the unstaged program, and passes in CI (SEED=${SEED})`, (t) => {
  const numRuns = Number(process.env.FUZZ_RUNS ?? 25);
  const files = fc.sample(fc.noBias(scenario), { seed: SEED, numRuns }).map((one, at) => ({
    ...(one.history === "formatted" ? formattedBefore(one) : one),
    name: `${FOLDERS[at % FOLDERS.length]}/${at}.js`,
  }));
  const names = files.map(({ name }) => name);
  const all = (version, some = files) => Object.fromEntries(some.map((file) => [file.name, write(file, version)]));
  const old = files.filter(({ history }) => history !== "new");
  const scope = SEED % 2 === 1 ? "introduced" : "lines";
  const repo = createPluginRepo(t, [{ rules: RULES }], { ...SETTINGS, ...all(HEAD, old) }, [
    "--prettier",
    "--scope",
    scope,
  ]);
  for (const name of ["prettier", "prettier-plugin-organize-imports"]) repo.link(name);

  function observe(folder) {
    const paths = names.map((name) => `${folder}/${name}`);
    const outputs = repo.run(process.execPath, ["--input-type=module", "--eval", RUNNER, ...paths]).stdout.split("\n");
    return paths.map((file, at) => ({ log: JSON.parse(outputs[at]), findings: lint(repo.read(file)) }));
  }
  function observeIndex(label) {
    repo.git("checkout-index", "--all", `--prefix=.git/${label}/`);
    return observe(`.git/${label}`);
  }

  repo.stage(all(STAGED));
  repo.write(all(UNSTAGED));
  const [staged, working] = [observeIndex("staged"), observe(".")];
  assert.ok([...staged, ...working].every(({ log }) => Array.isArray(log)));
  const output = repo.commitChecked().replace(/\s+/g, " ");

  const [committed, workingAfter] = [observeIndex("committed"), observe(".")];
  files.forEach((file, at) => {
    const versions = [
      write(file, STAGED),
      repo.read(`.git/committed/${file.name}`),
      write(file, UNSTAGED),
      repo.read(file.name),
    ];
    assert.deepEqual(
      [committed[at], workingAfter[at]],
      [staged[at], working[at]],
      [file.name, ...versions].join("\n---\n"),
    );
  });
  const rewritten = files.filter((file) => repo.read(`.git/committed/${file.name}`) !== write(file, STAGED));
  assert.ok(rewritten.length > numRuns / 2, `only ${rewritten.length} files were formatted`);

  repo.git("checkout", "--quiet", "--", ".");
  const { status, stdout } = repo.hunklint(["--prettier", "--scope", scope, "--base", "HEAD~1"]);
  assert.equal(status, 0, stdout);
  // Without semicolons, no old side counts as formatted.
  const whole = files
    .filter(({ name, history }) => history === "new" || (history === "formatted" && !name.startsWith("plain/")))
    .filter((file) => file.history === "new" || write(file, STAGED) !== write(file, HEAD))
    .filter(({ name }) => !new RegExp(`${name}:\\d+ (\\(and|was not)`).test(output));
  assert.ok(whole.length > 0);
  runPrettier(repo.dir, ["--check", ...whole.map(({ name }) => name)]);
});
