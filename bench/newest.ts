// Notices when the world moves: runs the comparisons with ESLint on its newest release and the newest plugins, and
// checks the plugin table against those. It uses the Node that runs it, and needs the network.
// Usage: npx tsx bench/newest.ts [--cases FOLDER] [--every N]. --cases names the rule cases of docs/conformance.md,
// and --every takes only each Nth case, comparison and plugin.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { parseArgs } from "node:util";
import { install, installedVersion, openWorkspace } from "./plugins/install";

const { values } = parseArgs({ options: { cases: { type: "string" }, every: { type: "string", default: "1" } } });
const workspace = openWorkspace(undefined);
const installed = install({ name: "eslint", packages: ["eslint@latest"] }, workspace);
console.log(`ESLint ${installedVersion("eslint", installed)} on Node ${process.versions.node}`);

function outcomeOf(script: string, args: string[]): string {
  console.log(`\n## ${script}\n`);
  const command = ["--require", "tsx/cjs", path.join(__dirname, `${script}.ts`), ...args, "--every", values.every];
  const { status } = spawnSync(process.execPath, command, { cwd: path.dirname(__dirname), stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
  return status === 0 ? "passed" : "FAILED";
}

const eslint = path.join(installed, "node_modules", "eslint");
const outcomes = {
  conformance: values.cases
    ? outcomeOf("conformance", [path.resolve(values.cases), "--eslint", eslint])
    : "skipped, because no --cases were given",
  plugins: outcomeOf("plugins", ["--newest", "--keep", workspace]),
  "plugin-table": outcomeOf("plugin-table", ["--newest", "--keep", workspace]),
};
console.log();
for (const [script, outcome] of Object.entries(outcomes)) console.log(`${script}: ${outcome}`);
