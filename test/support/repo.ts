// Real git repositories in temporary folders, shut off from the machine's git config.
import { spawn, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";

export const PROJECT_ROOT = path.resolve(__dirname, "../..");
export const CLI = path.join(PROJECT_ROOT, "dist/cli.js");

// Tests also call git in this process, through src/client/git, so the isolation is applied to the process itself.
const CI_SERVICES = /^(CI$|CI_|GITHUB_|GITLAB_|JENKINS_|CHANGE_|BITBUCKET_|TF_BUILD$|SYSTEM_PULLREQUEST_)/;
const OTHER_SETTINGS = /^(GIT_|INPUT_|PRE_COMMIT|NODE_EXTRA_CA_CERTS$|FORCE_COLOR$|COLUMNS$|TIMING$)/;
for (const name of Object.keys(process.env)) {
  if (CI_SERVICES.test(name) || OTHER_SETTINGS.test(name)) delete process.env[name];
}
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: path.join(__dirname, "git-config"),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
});

function childOptions(dir, { cwd = ".", env = {} }) {
  return { cwd: path.resolve(dir, cwd), env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env } };
}

/** The text of an `eslint.config.mjs` with these rules. */
export function configWith(rules, rest = {}) {
  return `export default [${JSON.stringify({ rules, ...rest })}];\n`;
}

/** A temporary folder that is removed when the test ends. */
export function createFolder(t, files = {}) {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), "hunklint-test-")));
  t.after(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  const folder = {
    dir,
    path: (...parts) => path.join(dir, ...parts),
    read: (file) => readFileSync(path.join(dir, file), "utf8"),
    readBytes: (file) => readFileSync(path.join(dir, file)),
    /** Writes each file; `null` deletes it. */
    write(contents) {
      for (const [file, content] of Object.entries(contents)) {
        mkdirSync(path.dirname(folder.path(file)), { recursive: true });
        if (content === null) rmSync(folder.path(file));
        else writeFileSync(folder.path(file), content);
      }
    },
    /** Makes one of our development dependencies resolvable here: `link("eslint-v8", "eslint")`. */
    link(name, as = name) {
      mkdirSync(path.dirname(folder.path("node_modules", as)), { recursive: true });
      symlinkSync(path.join(PROJECT_ROOT, "node_modules", name), folder.path("node_modules", as), "junction");
    },
    /** Installs a copy of one, with links to its dependencies. */
    copy(name, as = name) {
      cpSync(path.join(PROJECT_ROOT, "node_modules", name), folder.path("node_modules", as), { recursive: true });
      // The packages nested in it were copied too, and have dependencies of their own.
      const manifests = globSync(["package.json", "node_modules/{*,@*/*}/package.json"], {
        cwd: folder.path("node_modules", as),
      });
      for (const manifest of manifests) {
        const { dependencies = {} } = JSON.parse(folder.read(`node_modules/${as}/${manifest}`));
        for (const needed of Object.keys(dependencies))
          if (!existsSync(folder.path("node_modules", needed))) folder.link(needed);
      }
    },
    /** Runs a program to its end: `{ status, stdout, stderr }`. */
    run: (command, args, options = {}) =>
      spawnSync(command, args, {
        ...childOptions(dir, options),
        input: options.input,
        encoding: "utf8",
        maxBuffer: Infinity,
      }),
    /** Starts a program, for tests that must serve it or signal it meanwhile. */
    start: (command, args, options = {}) =>
      spawn(command, args, { ...childOptions(dir, options), detached: options.detached }),
    /** Runs the built command. */
    hunklint: (args = [], options = {}) => folder.run(process.execPath, [CLI, ...args], options),
  };
  folder.write(files);
  return folder;
}

/** A git repository on `main`, with `files` committed if there are any. */
export function createRepo(t, files?, initArguments = []) {
  const folder = createFolder(t);
  const repo = {
    ...folder,
    /** Runs git, which must succeed, and returns its output untrimmed. */
    git(...args) {
      const { status, stdout, stderr } = folder.run("git", args);
      if (status !== 0) throw new Error(`git ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
      return stdout;
    },
    stage(contents) {
      folder.write(contents);
      repo.git("--literal-pathspecs", "add", "--all", "--force", "--", ...Object.keys(contents));
    },
    /** Commits without running hooks, and returns the commit's id. */
    commit(contents = {}, message = "change") {
      if (Object.keys(contents).length > 0) repo.stage(contents);
      repo.git("commit", "--quiet", "--no-verify", "--allow-empty", "--message", message);
      return repo.git("rev-parse", "HEAD").trim();
    },
  };
  repo.git("init", "--quiet", "--template=", "--initial-branch=main", ...initArguments);
  // On a busy machine any hook is slow enough for the hint about the daemon, so it counts as given.
  folder.write({ ".git/info/exclude": "node_modules\n", ".git/hunklint-daemon-hint": "" });
  if (files) repo.commit(files, "base");
  return repo;
}
