// Checks the plugin table against the real packages: it runs each rule while recording what it reads and keeps.
// Needs the network, and Node 22 or later for some plugins.
// Usage: npx tsx bench/plugin-table.ts [--keep FOLDER] [--newest] [--every N] [WORD...]. Words pick releases by name.
// --keep reuses the downloads. --newest takes each plugin's newest release in place of the pinned ones.
import { parseArgs } from "node:util";
import { knownPackage } from "../src/host/plugins";
import { checkInOwnProcess } from "./plugin-table/own-process";
import { CURRENT, CURRENT_ON_ESLINT_9, EARLIER } from "./plugin-table/releases";
import { install, installedVersion, newestOf, openWorkspace, packageNameOf } from "./plugins/install";
import { everyNth } from "./plugins/sample";

const { values, positionals: words } = parseArgs({
  options: { keep: { type: "string" }, newest: { type: "boolean" }, every: { type: "string" } },
  allowPositionals: true,
});
const newestOnEslint9 = newestOf(CURRENT_ON_ESLINT_9);
newestOnEslint9.packages = newestOnEslint9.packages.map((each) => (each === "eslint@latest" ? "eslint@9" : each));
const sets = values.newest ? [newestOf(CURRENT), newestOnEslint9] : [CURRENT, CURRENT_ON_ESLINT_9, ...EARLIER];
const named = sets
  .flatMap((set) => set.packages.map((release) => ({ set, release })))
  .filter(({ release }) => release.includes("eslint-plugin"))
  .filter(({ release }) => words.length === 0 || words.some((word) => release.includes(word)));
if (named.length === 0) throw new Error("No release in bench/plugin-table/releases.ts has that name.");

const workspace = openWorkspace(values.keep);
const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);
printRow("plugin", "version", "rules", "that reported", "that threw", "faults");
printRow(...Array(6).fill("---"));
for (const { set, release } of everyNth(named, values.every)) {
  const name = packageNameOf(release);
  const folder = install(set, workspace);
  const version = installedVersion(name, folder);
  try {
    if (knownPackage(name, version)?.keepsState !== false) throw new Error("The table does not cover this version.");
    const { rules, reported, threw, faults } = checkInOwnProcess(name, folder);
    printRow(name, version, rules, reported, threw.length, faults.length);
    for (const line of [...threw, ...faults]) console.error(`  ${line}`);
    if (faults.length > 0) process.exitCode = 1;
  } catch (error) {
    printRow(name, version, "", "", "", "failed");
    console.error(`  ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
