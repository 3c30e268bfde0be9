import assert from "node:assert/strict";
import path from "node:path";
import { createConfigLoader } from "../../../src/host/config";
import { UserError } from "../../../src/shared/errors";
import { createFolder } from "../../support/repo";

/** A folder with these files, and a loader that runs in it. */
export function createProject(t, files, options = {}) {
  const folder = createFolder(t, files);
  let loader;
  const project = {
    ...folder,
    get loader() {
      return (loader ??= createConfigLoader({ root: folder.dir, ...options, cwd: folder.path(options.cwd ?? ".") }));
    },
    configFor: async (file) => project.loader.configFor(folder.path(file)),
    /** The severity of each rule that is on, or nothing for a file that is not linted. */
    async rulesFor(file) {
      const config = await project.configFor(file);
      return config && Object.fromEntries([...config.rules].map(([id, { severity }]) => [id, severity]));
    },
  };
  return project;
}

/** Fails unless the promise rejects with a `UserError` whose message, and remedy, match. */
export function assertRefused(promise, message, remedy = /./) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof UserError, error.stack);
    assert.match(error.message, message);
    assert.match(error.remedy, remedy);
    return true;
  });
}

/** Runs the built command, and gives each finding as "path:line rule". */
export function findings(repo, args = [], options = {}) {
  const { status, stdout, stderr } = repo.hunklint(["--format", "json", ...args], options);
  assert.notEqual(status, 2, stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) => {
    const file = path.relative(repo.dir, filePath).replaceAll(path.sep, "/");
    return messages.map(({ line, ruleId, message }) => `${file}:${line} ${ruleId ?? message}`);
  });
}
