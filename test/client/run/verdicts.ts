import assert from "node:assert/strict";
import path from "node:path";
import { PROJECT_ROOT } from "../../support/repo";

/** Runs the built command. `places` has "file:line rule" for each finding. */
export function lint(repo, flags, options = {}) {
  const { status, stdout, stderr } = repo.hunklint([...flags.split(" "), "--format=json"], options);
  // A run that failed has no findings, and must not pass for a clean one.
  assert.notEqual(status, 2, stderr);
  const findings = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ...message, file: path.relative(repo.dir, filePath).replaceAll("\\", "/") })),
  );
  return { status, stderr, findings, places: findings.map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`) };
}

/** Runs one of our copies of ESLint on the whole folder. */
export function eslint(repo, name, ...flags) {
  return repo.run(process.execPath, [path.join(PROJECT_ROOT, "node_modules", name, "bin/eslint.js"), ...flags, "."]);
}
