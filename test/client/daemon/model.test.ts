// Random events happen to a project, and after each step a daemon must print what a fresh process prints.
// FUZZ_RUNS is the number of long sequences for each set-up. With OTHER_NODE, the path of a Node, they also switch to it.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { SEED, seeded } from "../../support/random";
import { CLI, createRepo } from "../../support/repo";
import { HISTORY_EVENTS, SETTING_EVENTS, SOURCE_EVENTS } from "./model-events";
import { fillProject, settingsOf, SETUPS } from "./model-project";

const LONG_SEQUENCES = Number(process.env.FUZZ_RUNS ?? 0);
const STEPS = LONG_SEQUENCES > 0 ? 25 : 3;

/** Runs the command both ways. As a hook it sees the index that git made for the commit, and lets the commit pass. */
const BOTH_WAYS = `#!/bin/sh
# Git adds to the PATH of a hook, and project code reads that.
PATH=$MODEL_PATH
options=$(cat .git/options)
"$MODEL_NODE" "$MODEL_CLI" $options --daemon --debug >.git/warm 2>.git/log
echo "exit $?" >>.git/warm
"$MODEL_NODE" "$MODEL_CLI" $options >.git/cold 2>.git/errors
echo "exit $?" >>.git/cold
`;

function randomFrom(seed) {
  const below = seeded(seed);
  return { below, pick: (items) => items[below(items.length)], chance: (share) => below(100) < share * 100 };
}

function randomRun({ repo, random }) {
  const scope = `--scope ${random.pick(["lines", "introduced", "introduced", "affected", "files", "all", "all"])}`;
  if (random.chance(0.6)) {
    const change = random.pick(["--staged", "--base HEAD", "--base HEAD~1", "--base HEAD~1 --head HEAD"]);
    const format = random.pick(["json", "json", "patch"]);
    return { options: `${change} ${scope} --format ${format}`, command: ["sh", ".git/hooks/pre-commit"] };
  }
  const [edited] = repo.git("diff", "--name-only", "--diff-filter=M", "--", "src").split("\n");
  const files = random.pick([[], ["--all"], edited ? ["--only", edited] : []]);
  const command = ["git", "commit", "--quiet", "--allow-empty", "--message=work", ...files];
  return { options: `--staged ${scope} --format json`, command };
}

/** A host follows source files from one side to the other, but it is replaced for a side that has other settings. */
function sidesDifferInSettings({ repo, setup }) {
  const files = Object.keys(settingsOf(setup));
  const questions = [
    ["status", "--porcelain"],
    ["diff", "--name-only", "HEAD~1", "HEAD"],
  ];
  return questions.some((question) => repo.git(...question, "--", ...files) !== "");
}

function playSequence(t, setup, seed) {
  const daemons = ownDaemons(t);
  const [repo, random] = [createRepo(t), randomFrom(seed)];
  const world = { repo, random, setup, env: { ...daemons.env }, cli: CLI, node: process.execPath };
  fillProject(repo, setup, random);
  // Work ahead may replace a daemon at any time, and has a model test of its own.
  repo.git("config", "hunklint.workAhead", "false");
  repo.write({ ".git/hooks/pre-commit": BOTH_WAYS });
  chmodSync(repo.path(".git/hooks/pre-commit"), 0o755);
  const history = [];

  function compare({ options, command: [program, ...args] }) {
    history.push(`${program} ${args.join(" ")}: hunklint ${options}`);
    const env = { ...world.env, MODEL_NODE: world.node, MODEL_CLI: world.cli, MODEL_PATH: process.env.PATH };
    repo.write({ ".git/options": options });
    assert.equal(repo.run(program, args, { env }).status, 0);
    const [warm, cold, log, errors] = ["warm", "cold", "log", "errors"].map((name) => repo.read(`.git/${name}`));
    const restarts = log.match(/(?:restarting the daemon|no daemon): .*/g) ?? [];
    history.push(...restarts);
    const story = `${history.join("\n")}\n${errors}`;
    if (warm !== cold) t.diagnostic(story);
    assert.deepEqual(warm.split(/(?<=\},)|\n/), cold.split(/(?<=\},)|\n/));
    assert.match(cold, /exit [01]\n$/, story);
    return { cold, story, restarts };
  }

  const first = compare({ options: "--scope all --format json", command: ["sh", ".git/hooks/pre-commit"] });
  assert.match(first.cold, /"rule 0".*"own\/installed"|"own\/installed".*"rule 0"/s);
  let differedInSettings = false;
  for (let step = 0; step < STEPS; step++) {
    const changesOnlySources = step % 3 !== 2;
    const others = changesOnlySources ? [] : [random.pick([...SETTING_EVENTS, ...HISTORY_EVENTS])];
    const events = [...others, ...Array.from({ length: 1 + random.below(3) }, () => random.pick(SOURCE_EVENTS))];
    history.push(...events.flatMap((event) => event(world) ?? []));
    const before = daemons.pids();
    const differsInSettings = sidesDifferInSettings(world);
    // A run with no file to lint does not ask the daemon, and so would leave the restart to the next step.
    const run = randomRun(world);
    const { story, restarts, cold } = compare(
      changesOnlySources ? run : { ...run, options: "--scope all --format json" },
    );
    if (changesOnlySources && !differsInSettings && !differedInSettings) {
      assert.deepEqual({ restarts, pids: daemons.pids() }, { restarts: [], pids: before }, story);
      assert.equal(before.length, 1, story);
    }
    differedInSettings = differsInSettings || (differedInSettings && !cold.includes("own/"));
  }
}

for (const [index, [name, setup]] of Object.entries(SETUPS).entries()) {
  for (let sequence = 0; sequence < Math.max(LONG_SEQUENCES, 1); sequence++) {
    const seed = SEED + sequence;
    const skip = process.platform === "win32" && "it runs shell scripts";
    test(`a daemon prints what a fresh process prints: ${name}, seed ${seed}`, { skip }, (t) =>
      playSequence(t, setup, seed * 10 + index),
    );
  }
}
