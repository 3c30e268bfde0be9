// What can happen to a project between two runs. Each event returns a description, or nothing if it did not apply.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import { randomSource, settingsOf, STEMS } from "./model-project";

const sourcesOf = ({ setup }) => STEMS.map((stem) => `${stem}.${setup.extension}`);
const present = (world) => sourcesOf(world).filter((file) => existsSync(world.repo.path(file)));
const absent = (world) => sourcesOf(world).filter((file) => !existsSync(world.repo.path(file)));

/** Now and then the file keeps its time, as after `cp -p`, or with two edits in one tick of the clock. */
function rewrite({ repo, random }, file, text) {
  const before = statSync(repo.path(file), { throwIfNoEntry: false });
  repo.write({ [file]: text });
  if (before && random.chance(0.5)) utimesSync(repo.path(file), before.atimeMs / 1000, before.mtimeMs / 1000);
}

function maybeStage({ repo, random }, description) {
  if (random.chance(0.4)) return description;
  repo.git("add", "--all", "--", "src", "packages");
  return `${description}, staged`;
}

function writeSource(world, verb, file) {
  if (!file) return undefined;
  rewrite(world, file, randomSource(world.random, file));
  return maybeStage(world, `${verb} ${file}`);
}

function commitEverything(repo) {
  repo.git("add", "--all");
  repo.commit();
}

const editSource = (world) => writeSource(world, "edit", world.random.pick(present(world)));

/** None of these may replace the daemon. */
export const SOURCE_EVENTS = [
  editSource,
  editSource,
  editSource,
  (world) => writeSource(world, "add", world.random.pick(absent(world))),
  (world) => {
    if (present(world).length < 5) return undefined;
    const file = world.random.pick(present(world));
    world.repo.write({ [file]: null });
    return maybeStage(world, `delete ${file}`);
  },
  (world) => {
    const [from, to] = [present(world), absent(world)].map(world.random.pick);
    if (!to) return undefined;
    mkdirSync(path.dirname(world.repo.path(to)), { recursive: true });
    renameSync(world.repo.path(from), world.repo.path(to));
    return maybeStage(world, `rename ${from} to ${to}`);
  },
  ({ repo }) => (repo.commit(), "commit"),
];

/** These bring back the files of another commit, its settings among them. */
export const HISTORY_EVENTS = [
  ({ repo, random }) => {
    commitEverything(repo);
    const commit = random.pick(repo.git("rev-list", "--all", "--min-parents=1").trim().split("\n"));
    repo.git("checkout", "--quiet", "-b", `branch-${random.below(1e9)}`, commit);
    return "check out another commit";
  },
  ({ repo }) => {
    commitEverything(repo);
    if (repo.run("git", ["rebase", "--strategy-option=theirs", "main"]).status !== 0) repo.git("rebase", "--abort");
    return "rebase";
  },
];

export function changeSetting(world, file = world.random.pick(Object.keys(settingsOf(world.setup)))) {
  const { repo, random, setup } = world;
  const text = settingsOf(setup)[file](random.below(600));
  const isInstalled = file.startsWith("node_modules/");
  if (text !== null) rewrite(world, file, text);
  else rmSync(repo.path(isInstalled ? path.dirname(file) : file), { recursive: true, force: true });
  const isCommitted = !isInstalled && random.chance(0.6);
  if (isCommitted) commitEverything(repo);
  return `${text === null ? "remove" : "write"} ${file}${isCommitted ? ", committed" : ""}`;
}

export const SETTING_EVENTS = [
  ...Array(6).fill(changeSetting),
  ({ env, random }) => `set MODEL_FLAVOUR to ${(env.MODEL_FLAVOUR = random.pick(["sweet", "sour", undefined]))}`,
  (world) => {
    const copy = world.repo.path(`.git/hunklint-${world.random.below(1e9)}`);
    cpSync(path.dirname(world.cli), path.join(copy, "dist"), { recursive: true });
    cpSync(path.join(world.cli, "../../package.json"), path.join(copy, "package.json"));
    world.cli = path.join(copy, "dist/cli.js");
    return "use another hunklint";
  },
  (world) => {
    const { OTHER_NODE } = process.env;
    return OTHER_NODE && `use ${(world.node = world.node === OTHER_NODE ? process.execPath : OTHER_NODE)}`;
  },
];
