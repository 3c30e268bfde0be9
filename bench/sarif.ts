// Checks the built command's SARIF with Microsoft's validator and its rules for GitHub. Needs the network once.
// Usage: npx tsx bench/sarif.ts
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import type { Log } from "sarif";
import { createRepo } from "../test/support/repo";

const TOOL_FOLDER = path.join(tmpdir(), "hunklint-bench-sarif");
const TOOL = path.join(TOOL_FOLDER, "node_modules/@microsoft/sarif-multitool");

/** That rule would fetch every address in the log. */
const POLICY = `<Properties>
  <Properties Key="SARIF2006.UrisShouldBeReachable.Options"><Property Key="RuleEnabled" Value="Disabled" /></Properties>
</Properties>`;

const CONFIG = `const bare = { create: (context) => ({ Program: () => context.report({ loc: { line: 0, column: -1 }, message: "[a](1) {0}" }) }) };
export default [
  { rules: { semi: "warn", "no-var": "error", "no-useless-escape": "error", "no-unused-vars": "error" } },
  { files: ["bare.js"], plugins: { local: { rules: { bare } } }, rules: { "local/bare": "error" } },
];
`;
const CHANGE = {
  "src/a b#c é.js": "var a = '😀\\d'\r\n// eslint-disable-next-line no-var\r\nf(a);\r\n",
  "bare.js": "f();\n",
  "broken.js": "(\n",
};

if (!existsSync(TOOL)) {
  mkdirSync(TOOL_FOLDER, { recursive: true });
  execFileSync("npm", ["install", "--silent", "--prefix", TOOL_FOLDER, "@microsoft/sarif-multitool@5.7.0"]);
}

/** The validator's errors and warnings about a log. */
function complaintsAbout(repo: ReturnType<typeof createRepo>, sarif: string): string[] {
  repo.write({ ".git/in.sarif": sarif, ".git/policy.xml": POLICY });
  const flags = ["--rule-kind", "Sarif;Gh", "--config", ".git/policy.xml", "--output", ".git/out.sarif"];
  // The package exports the path of its program.
  repo.run(require(TOOL), ["validate", ".git/in.sarif", ...flags], {
    env: { DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" },
  });
  const [{ results = [], invocations = [] }] = (JSON.parse(repo.read(".git/out.sarif")) as Log).runs;
  assert.ok(invocations[0].executionSuccessful);
  return results.map(
    ({ level = "warning", ruleId, message }) => `${level} ${ruleId} ${message.id} ${message.arguments?.join(" ")}`,
  );
}

for (const flags of [
  ["--scope", "lines"],
  ["--scope", "introduced"],
  ["--scope", "all"],
  ["--fix"],
  ["eslint.config.mjs"],
]) {
  test(`hunklint --format sarif ${flags.join(" ")}`, (t) => {
    const repo = createRepo(t, { "eslint.config.mjs": CONFIG });
    repo.link("eslint");
    repo.write(CHANGE);
    const complaints = complaintsAbout(repo, repo.hunklint(["--format", "sarif", ...flags]).stdout);
    for (const complaint of complaints) t.diagnostic(complaint);
    assert.deepEqual(
      // It would like a home page for the tool, and there is none yet.
      complaints.filter((complaint) => !complaint.startsWith("warning SARIF2005")),
      [],
    );
  });
}

test("the validator notices a result with no region", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG });
  repo.write(CHANGE);
  const sarif = repo.hunklint(["--format", "sarif"]).stdout.replace(/,"region":\{.*?\}/, "");
  assert.match(complaintsAbout(repo, sarif).join("\n"), /MissingRegion/);
});
