// Does what a runner does: checks out, starts the built Action as action.yml says, and reads what it leaves.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "yaml";
import { createFolder, createRepo, PROJECT_ROOT } from "../repo";
import { basicAuth } from "./git-http";
import { REPOSITORY, startGitHub } from "./server";

export const MANIFEST = parse(readFileSync(path.join(PROJECT_ROOT, "action.yml"), "utf8"));
const NODE = process.env.HUNKLINT_ACTION_NODE || process.execPath;

/** A repository whose `feature` branch, checked out, makes `change` to the `base` files, and a fake that serves it. */
export async function startPullRequest(t, base, change, initArguments?) {
  const repo = createRepo(t, base, initArguments);
  repo.git("switch", "--quiet", "--create", "feature");
  repo.commit(change);
  return startGitHub(t, repo);
}

export const repositoryOf = (owner) => ({ full_name: `${owner}/app`, owner: { login: owner }, default_branch: "main" });

export function event(name, { sha, ref = "refs/heads/main", ...payload }) {
  return { name, sha, ref, payload: { repository: repositoryOf("octo"), ...payload } };
}

/** Makes the test merge, as GitHub does after each push. */
export function pullRequestEvent(github, { baseSha = github.repo.git("rev-parse", "main").trim() } = {}) {
  const { repo, pull } = github;
  const head = github.head();
  repo.git("switch", "--quiet", "--detach", "main");
  repo.git("merge", "--quiet", "--no-ff", "--message=merge", head);
  const sha = repo.git("rev-parse", "HEAD").trim();
  repo.git("switch", "--quiet", pull.branch);
  repo.git("update-ref", "refs/pull/7/merge", sha);
  repo.git("update-ref", "refs/pull/7/head", head);
  const sides = { base: { sha: baseSha, ref: "main" }, head: { sha: head, repo: repositoryOf(pull.owner) } };
  return event("pull_request", { sha, ref: "refs/pull/7/merge", pull_request: { number: 7, ...sides } });
}

/** One commit deep, with no branches and no stored credentials. Git fetches from a path unless `overHttp`. */
export function checkOut(t, github, commit, { overHttp = false, depth = ["--depth=1"] } = {}) {
  const workspace = createRepo(t, undefined, commit.length === 64 ? ["--object-format=sha256"] : []);
  const local = `file://${github.repo.dir}`;
  workspace.git("remote", "add", "origin", overHttp ? `${github.serverUrl}/${REPOSITORY}` : local);
  workspace.git("fetch", "--quiet", "--no-tags", ...depth, local, commit);
  workspace.git("checkout", "--quiet", "--detach", commit);
  return workspace;
}

/** The commands that a runner would obey in one stream. */
function commandsIn(output) {
  const unescape = (value) => value.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  const commands = [];
  let resumeWord;
  for (const line of output.split(/\r\n|[\r\n]/)) {
    const match = /^\s*::([^ :]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([^\] ]+)(?: (.*?))?\](.*)/s.exec(line);
    if (!match) continue;
    const [, name, properties = "", message] = match;
    if (resumeWord) {
      if (name === resumeWord) resumeWord = undefined;
    } else if (name === "stop-commands") {
      resumeWord = message;
    } else {
      const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescape(value)]);
      commands.push({ name, ...Object.fromEntries(pairs), message: unescape(message) });
    }
  }
  assert.equal(resumeWord, undefined, "commands were left switched off");
  return commands;
}

function inputVariables(inputs, token) {
  for (const name of Object.keys(inputs)) assert.ok(name in MANIFEST.inputs, `action.yml has no input ${name}`);
  return Object.entries(MANIFEST.inputs).map(([name, { default: byDefault = "" }]) => {
    return [`INPUT_${name.toUpperCase()}`, String(inputs[name] ?? byDefault.replace("${{ github.token }}", token))];
  });
}

/** Runs the step. Every run is also held to GitHub's caps, and to keeping the token to itself. */
export async function runAction(t, github, options = {}) {
  const { event = pullRequestEvent(github), workspace = checkOut(t, github, event.sha), inputs = {} } = options;
  const temp = createFolder(t, { "event.json": JSON.stringify(event.payload), output: "", summary: "" });
  const env = {
    GITHUB_ACTIONS: "true",
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: temp.path("event.json"),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_RUN_ID: "99",
    GITHUB_WORKSPACE: workspace.dir,
    GITHUB_OUTPUT: temp.path("output"),
    GITHUB_STEP_SUMMARY: temp.path("summary"),
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    no_proxy: "127.0.0.1",
    ...Object.fromEntries(inputVariables(inputs, github.token)),
    ...options.env,
  };
  const child = workspace.start(NODE, [path.join(PROJECT_ROOT, MANIFEST.runs.main)], { env });
  const [log, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);

  const summary = temp.read("summary");
  const blocks = temp.read("output").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...blocks].map(([, name, , value]) => [name, value]));
  const annotations = commandsIn(log);
  const named = (level) => annotations.filter(({ name }) => name === level);
  const [errors, warnings] = [named("error"), named("warning")];
  const gitConfig = existsSync(workspace.path(".git/config")) ? workspace.read(".git/config") : "";

  assert.equal(stderr, "");
  assert.equal(errors.length + warnings.length, annotations.length, `another command was obeyed:\n${log}`);
  assert.ok(errors.length <= 10 && warnings.length <= 10, "GitHub would drop annotations");
  assert.ok(Buffer.byteLength(summary) <= 2 ** 20, "GitHub would drop the summary");
  for (const name of Object.keys(outputs)) assert.ok(name in MANIFEST.outputs, `action.yml has no output ${name}`);
  const written = JSON.stringify([log, summary, outputs, github.reviews, options.keepsCredentials ? "" : gitConfig]);
  for (const secret of [github.token, basicAuth(github.token)]) assert.ok(!written.includes(secret), "a token leaked");

  const sarif = outputs["sarif-file"] && JSON.parse(readFileSync(outputs["sarif-file"], "utf8"));
  return { status, log, summary, outputs, errors, warnings, sarif, workspace };
}

/** `path:line`, or `path:first-last`, for each comment or annotation. */
export function placesOf(items) {
  return items.map(({ path, file = path, start_line, line }) => `${file}:${start_line ? `${start_line}-` : ""}${line}`);
}

/** So many harmless lines, each different. */
export function filler(count, name = "step") {
  return Array.from({ length: count }, (_, index) => `${name}(${index});\n`).join("");
}
