// A user edits, stages, waits and commits in random order. Whatever the daemon did ahead or remembers, it must print what
// a fresh process prints. FUZZ_RUNS is the number of long sequences, for these set-ups and those of model.test.ts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { ownDaemons } from "../../support/daemon";
import { SEED, seeded } from "../../support/random";
import { createRepo } from "../../support/repo";
import { changeSetting, HISTORY_EVENTS, SOURCE_EVENTS } from "./model-events";
import { fillProject, randomSource, SETUPS } from "./model-project";

const LONG_SEQUENCES = Number(process.env.FUZZ_RUNS ?? 0);
const STEPS = LONG_SEQUENCES > 0 ? 12 : 2;

const IMPORT_RULES = `"import/named": 2, "import/no-unresolved": 2, "import/no-cycle": 2, "import/export": 2`;

/** Only rules that are known to keep no state let a daemon reuse single jobs. */
const KNOWN_RULES = {
  "known rules that follow imports": {
    extension: "js",
    packages: ["eslint-plugin-import", "eslint-import-resolver-node"],
    settings: {
      "eslint.config.mjs": (n) => `import imports from "eslint-plugin-import";
        export default [{ ignores: ["tools", "*.mjs"] }, {
          plugins: { import: imports },
          rules: { semi: ${2 - (n % 2)}, quotes: 2, ${IMPORT_RULES} },
        }];`,
    },
  },
  "known rules that need types": {
    extension: "ts",
    packages: ["eslint", "typescript", "typescript-eslint"],
    settings: {
      "tsconfig.json": (n) => {
        const compilerOptions = { strict: n % 2 === 0, lib: ["es5", "es2015.promise"], types: [], module: "preserve" };
        return JSON.stringify({ compilerOptions, include: ["src", "packages"] });
      },
      "eslint.config.mjs": (n) => `import ts from "typescript-eslint";
        export default [{ ignores: ["tools", "*.mjs"] }, {
          files: ["**/*.ts"],
          plugins: { ts: ts.plugin },
          languageOptions: { parser: ts.parser, parserOptions: { projectService: true } },
          rules: { semi: ${2 - (n % 2)}, "ts/no-floating-promises": 2, "ts/no-unsafe-call": 2 },
        }];`,
    },
  },
};

async function playSequence(t, setup, seed) {
  const [daemons, repo, below] = [ownDaemons(t), createRepo(t), seeded(seed)];
  const random = { below, pick: (items) => items[below(items.length)], chance: (share) => below(100) < share * 100 };
  const world = { repo, random, setup };
  fillProject(repo, setup, random);
  const options = ["--staged", "--scope", "introduced", "--format", random.pick(["json", "patch"])];
  const story = [];

  function compare() {
    const [warm, cold] = [["--daemon", "--debug"], []].map((more) =>
      repo.hunklint([...options, ...more], { env: daemons.env }),
    );
    const counts = [...warm.stderr.matchAll(/(\d+) of (\d+) jobs were done before/g)];
    story.push(`run: ${counts.map(([, reused, all]) => `${reused}/${all}`).join(" ")}`);
    assert.ok(cold.status < 2, `${story.join("\n")}\n${cold.stderr}`);
    assert.deepEqual([warm.status, warm.stdout], [cold.status, cold.stdout], story.join("\n"));
    return counts;
  }

  function stageEdit() {
    const file = `src/a.${setup.extension}`;
    repo.stage({ [file]: `${randomSource(random, file)}// ${story.length}\n` });
    return `edit ${file}, staged`;
  }

  const sourceEvent = () => random.pick(SOURCE_EVENTS)(world);
  const wait = () => daemons.settled(repo, { mayEnd: true }).then(() => "wait");
  const events = [
    ...[sourceEvent, sourceEvent, sourceEvent, stageEdit, wait, wait, wait],
    // The next event then meets the daemon in the middle of its work.
    () => setTimeout(below(600), "wait a little"),
    () => (repo.commit(), "commit"),
    () => random.pick([changeSetting, ...HISTORY_EVENTS])(world),
  ];

  stageEdit();
  compare();
  for (let step = 0; step < STEPS; step++) {
    // Work that was done ahead, and then perhaps outdated.
    for (const event of [stageEdit, ...Array.from({ length: 2 + below(4) }, () => random.pick(events))]) {
      story.push((await event()) ?? "nothing");
    }
    if (repo.git("diff", "--cached", "--name-only", "--", "src") === "") story.push(stageEdit());
    compare();
  }
  if (!Object.values(KNOWN_RULES).includes(setup)) return;

  repo.git("add", "--all");
  repo.commit();
  story.push(stageEdit(), await wait());
  const counts = compare();
  assert.ok(counts.length > 0 && counts.every(([, reused, all]) => reused === all), story.join("\n"));
  t.diagnostic(story.filter((line) => line.startsWith("run")).join(", "));
}

const setups = Object.entries({ ...KNOWN_RULES, ...SETUPS });
for (const [index, [name, setup]] of setups.slice(0, LONG_SEQUENCES > 0 ? Infinity : 1).entries()) {
  for (let sequence = 0; sequence < Math.max(LONG_SEQUENCES, 1); sequence++) {
    test(`a daemon that works ahead prints what a fresh process prints: ${name}, seed ${SEED + sequence}`, (t) =>
      playSequence(t, setup, (SEED + sequence) * 100 + index));
  }
}
