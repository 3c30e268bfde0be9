// Fixes every line of part of each workload, and counts the fixes that are applied and those that are held back.
// Needs the network once. Usage: npx tsx bench/applied-fixes.ts [the dist folder of another build]
import path from "node:path";
import type { Report } from "../src/protocol/report";
import { groupBy } from "../src/shared/text";
import { git } from "./changes/workspace";
import { workloadRepository, WORKLOADS } from "./speed/workloads";

const PARTS: Record<string, string> = {
  typed: "src/internal/observable",
  prettier: "lib/util/[A-L]*.js",
  plugins: "lib/[d-h]*.js",
  airbnb: "src/components/C*.jsx",
};

async function main(): Promise<void> {
  const builds = [...process.argv.slice(2), path.join(__dirname, "../dist")];
  for (const workload of WORKLOADS) {
    const cwd = workloadRepository(workload);
    const paths = [PARTS[workload.name]];
    for (const build of builds) {
      const { lintChange } = require(path.resolve(build, "index.js"));
      const { files }: Report = await lintChange({ cwd, paths, scope: "all", fix: true, concurrency: "off" });
      git(cwd, "checkout", "--quiet", "--", ".");
      const fixable = files.flatMap(({ findings }) => findings.filter(({ fix }) => fix));
      const repaired = files.flatMap(({ findings, fix }) =>
        (fix?.groups ?? []).flatMap((group) => group.findings.filter((index) => findings[index].fix)),
      );
      console.log(
        `${workload.name}, ${build}: ${repaired.length} of ${fixable.length} applied, in ${files.length} files`,
      );
      const heldBack = fixable.flatMap(({ ruleId, heldBack }) => (heldBack ? `${ruleId}: ${heldBack.reason}` : []));
      for (const [reason, same] of groupBy(heldBack, String)) console.log(`  ${same.length} ${reason}`);
    }
  }
}

void main();
