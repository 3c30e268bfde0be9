import assert from "node:assert/strict";
import { test } from "node:test";
import { editOneLine, programOf } from "../../support/line-edits";
import { SEED, seeded } from "../../support/random";
import { createPluginRepo } from "./support";

const [LONG, LONGER] = ["account.subscription.isActive", "account.profile.hasVerifiedTheEmailAddress"];

const STYLES = [
  `const allowed = ${LONG}\n  && ${LONGER}\n  && check(${LONG})\nconst total = price(${LONG})\n  + price(${LONGER})\n  + extra.cost\n`,
  `const allowed =\n  ${LONG} &&\n  ${LONGER} &&\n  check(${LONG})\nconst total =\n  price(${LONG}) +\n  price(${LONGER})\n`,
  `var first = load('a')\n  , second = load('b')\n  , third = {\n      name: ${LONG}\n    , mail: ${LONGER}\n    , list: [ one.two\n            , three(4) ]\n  };\n`,
  `const items = load(path)\n;[1, 2].forEach(show)\nlet count = size(items);\n(await next(count)).done\nconst text = name.trim();\n\`a\`.length\n`,
  `const view = user.isKnown\n  ? <p className='a'>Hello, <b>{user.name}</b>\n      and {greet(${LONGER})} <i>all</i>\n    </p>\n  : <Login next={route(${LONG})}\n      retry />\n`,
];

const CONFIGS = {
  prettier: { "prettier/prettier": [2, { semi: false }] },
  semicolons: { "prettier/prettier": 2 },
  stylistic: Object.fromEntries(
    Object.entries({
      "comma-style": "last",
      indent: 2,
      "jsx-wrap-multilines": { condition: "parens-new-line" },
      "no-extra-parens": "all",
      "operator-linebreak": "after",
      quotes: "double",
      semi: "never",
      "semi-style": "last",
      "space-in-parens": "never",
    }).map(([name, option]) => [`@stylistic/${name}`, [2, option]]),
  ),
};

for (const scope of ["lines", "introduced"]) {
  test(`under ${scope}, the hook leaves the program as it was staged (SEED=${SEED})`, (t) => {
    const random = seeded();
    const files = Object.keys(CONFIGS).flatMap((folder) =>
      Array.from({ length: Number(process.env.FUZZ_RUNS ?? 30) }, (_, index) => [
        `${folder}/${index}.js`,
        STYLES[index % STYLES.length],
      ]),
    );
    const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };
    const blocks = Object.entries(CONFIGS).map(([folder, rules]) => ({
      files: [`${folder}/*.js`],
      rules,
      languageOptions,
    }));
    const repo = createPluginRepo(t, blocks, Object.fromEntries(files), ["--scope", scope]);
    const staged = Object.fromEntries(files.map(([file, text]) => [file, editOneLine(text, random, "added")]));
    repo.stage(staged);
    const { status, stderr } = repo.tryCommit();
    assert.ok(status <= 1 && !/hunklint: (?!The commit was stopped)|could not be finished/.test(stderr), stderr);

    const fixed = Object.keys(staged).filter((file) => repo.read(file) !== staged[file]);
    for (const file of fixed) {
      assert.equal(
        programOf(repo.read(file)),
        programOf(staged[file]),
        `${file}:\n${staged[file]}\n${repo.read(file)}`,
      );
    }
    assert.equal(repo.git("diff", "--name-only"), "");
    assert.ok(fixed.length > files.length / 5, `only ${fixed.length} files were fixed`);
  });
}
